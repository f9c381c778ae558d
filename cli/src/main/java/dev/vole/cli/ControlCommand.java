package dev.vole.cli;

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
    static final class Targets extends ResultCommand {
        @Option(names = "--period", paramLabel = "N", description = "The longest period to look for. Default: 4.")
        String period = "4";
    }

    @Command(
            name = "hybrid",
            description = "Mix each step with the state before it: x+ = W F(x) + (1 - W) x.",
            footer =
                    "  vole control hybrid prey-refuge --scheme euler --dt 2.95 --target x=21,y=12 --out controlled.vole")
    static final class Weighted extends DesignCommand {
        @Option(names = "--weight", paramLabel = "W", description = "Default: the weight that converges fastest.")
        @Nullable
        String weight;
    }

    @Command(
            name = "ogy",
            description = "Change one parameter a little, near the target.",
            footer = "  vole control ogy henon --param a --limit 0.05 --period 2 --plot caught.png")
    static final class Ogy extends DesignCommand {
        @Option(names = "--param", required = true, paramLabel = "p", description = "The parameter to change.")
        String parameter = "";

        @Option(names = "--limit", paramLabel = "L", description = "Its largest change. Default: 5%% of its value.")
        @Nullable
        String limit;

        @Mixin
        LawOptions law = new LawOptions();
    }

    @Command(
            name = "feedback",
            description = "Harvest or stock one variable, in proportion to the distance from the target.",
            footer =
                    "  vole control feedback prey-refuge --scheme euler --dt 2.95 --input x --poles 0.5,0.9 --plot-design gains.png")
    static final class Stocked extends DesignCommand {
        @Option(names = "--input", required = true, paramLabel = "x", description = "The variable to harvest or stock.")
        String variable = "";

        @Mixin
        LawOptions law = new LawOptions();
    }

    static final class LawOptions {
        @Option(
                names = "--poles",
                paramLabel = "A,B",
                description =
                        "The multipliers wanted, such as 0.5,0.9 or 0.2+0.3i,0.2-0.3i. Default: each unstable one goes to 0.")
        @Nullable
        String poles;

        @Option(names = "--gains", paramLabel = "x=1,y=2", description = "The gains themselves, in place of poles.")
        List<String> gains = new ArrayList<>();
    }
}
