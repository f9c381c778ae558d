package dev.vole.cli;

import dev.vole.control.Input;
import dev.vole.model.Parameter;
import dev.vole.services.control.Method;
import dev.vole.services.control.TargetsRequest;
import dev.vole.services.control.TargetsResult;
import dev.vole.services.input.Subject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "control",
        description = "Stabilise an unstable fixed point or cycle of a map.",
        subcommands = {
            ControlCommand.Targets.class,
            ControlCommand.Weighted.class,
            ControlCommand.Ogy.class,
            ControlCommand.Stocked.class
        },
        footer = {
            "  vole control targets henon --period 4",
            "  vole control ogy henon --param a --limit 0.05 --plot caught.png"
        })
final class ControlCommand {
    private ControlCommand() {}

    @Command(
            name = "targets",
            description = "List the unstable fixed points and cycles, and the methods that can hold each.",
            footer = "  vole control targets henon --period 8 --plot targets.png")
    static final class Targets extends ResultCommand<TargetsResult> {
        @Option(names = "--period", paramLabel = "N", description = "The longest period to look for. Default: 4.")
        private String period = "4";

        @Override
        TargetsRequest request() {
            return new TargetsRequest(subject(), Arguments.count("--period", period));
        }
    }

    @Command(
            name = "hybrid",
            description = "Mix each step with the state before it: x+ = W F(x) + (1 - W) x.",
            footer =
                    "  vole control hybrid prey-refuge --scheme euler --dt 2.95 --target x=21,y=12 --out controlled.vole")
    static final class Weighted extends DesignCommand {
        @Option(names = "--weight", paramLabel = "W", description = "Default: the weight that converges fastest.")
        private @Nullable String weight;

        @Override
        Method method(Subject subject) {
            return new Method.Weighting(Arguments.optionalNumber("--weight", weight));
        }
    }

    @Command(
            name = "ogy",
            description = "Change one parameter a little, near the target.",
            footer = "  vole control ogy henon --param a --limit 0.05 --period 2 --plot caught.png")
    static final class Ogy extends DesignCommand {
        @Option(names = "--param", required = true, paramLabel = "p", description = "The parameter to change.")
        private String parameter = "";

        @Option(names = "--limit", paramLabel = "L", description = "Its largest change. Default: 5%% of its value.")
        private @Nullable String limit;

        @Mixin
        private LawOptions law = new LawOptions();

        @Override
        Method method(Subject subject) {
            Parameter changed = subject.map().parameter(parameter);
            return law.on(
                    limit == null
                            ? Input.Perturbation.of(changed)
                            : new Input.Perturbation(parameter, Arguments.number("--limit", limit)));
        }
    }

    @Command(
            name = "feedback",
            description = "Harvest or stock one variable, in proportion to the distance from the target.",
            footer =
                    "  vole control feedback prey-refuge --scheme euler --dt 2.95 --input x --poles 0.5,0.9 --plot-design gains.png")
    static final class Stocked extends DesignCommand {
        @Option(names = "--input", required = true, paramLabel = "x", description = "The variable to harvest or stock.")
        private String variable = "";

        @Mixin
        private LawOptions law = new LawOptions();

        @Override
        Method method(Subject subject) {
            return law.on(new Input.Stocking(variable));
        }
    }

    static final class LawOptions {
        @Option(
                names = "--poles",
                paramLabel = "A,B",
                description =
                        "The multipliers wanted, such as 0.5,0.9 or 0.2+0.3i,0.2-0.3i. Default: each unstable one goes to 0.")
        private @Nullable String poles;

        @Option(names = "--gains", paramLabel = "x=1,y=2", description = "The gains themselves, in place of poles.")
        private List<String> gains = new ArrayList<>();

        Method on(Input input) {
            return new Method.Law(
                    input,
                    poles == null ? List.of() : Arguments.complexNumbers("--poles", poles),
                    Arguments.values("--gains", gains));
        }
    }
}
