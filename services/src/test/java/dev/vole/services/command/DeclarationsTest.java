package dev.vole.services.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vole.analysis.Execution;
import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.Progress;
import dev.vole.analysis.bifurcation.Bifurcations;
import dev.vole.analysis.bifurcation.CycleBifurcations;
import dev.vole.control.Trial;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Numbers;
import dev.vole.model.text.ModelReader;
import dev.vole.services.input.Examples;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Limits;
import dev.vole.services.option.Option;
import dev.vole.services.option.Options;
import dev.vole.services.option.Usage;
import dev.vole.services.option.ValueType;
import dev.vole.services.study.Study;
import dev.vole.services.study.StudyFile;
import dev.vole.services.task.Analyses;
import dev.vole.services.task.Analysis;
import dev.vole.services.task.ControlAnalyses;
import dev.vole.services.task.StabilityAnalyses;
import dev.vole.services.task.SweepAnalyses;
import dev.vole.services.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every option of every command to its declaration, so that a new one is tested by being declared. */
class DeclarationsTest {
    private static final Origin HENON = new Origin("henon", Examples.model("henon"));

    /** A value for each form of placeholder that is no plain number or word, written as Vole writes it. */
    private static final Map<String, String> SAMPLES = Map.of(
            "a=1,b=2", "a=1.25,b=-0.3",
            "x=1,y=2", "x=0.1,y=1e-9",
            "x=0:1,y=0:inf", "x=-inf:1,y=0:inf",
            "x=0:1,y=0:2", "x=-1:1,y=0:2.5",
            "p=FROM:TO", "a=1:1.4",
            "p=FROM:TO[:POINTS]", "a=1:1.4:30",
            "A,B", "0.2+0.3i,0.2-0.3i,0.5",
            "I/N", "3/16",
            "x,y", "y,x",
            "pdf,svg", "svg,pdf");

    private static final Map<String, String> OF_FIGURES = Map.of(
            "85x60mm",
            "175x62.5mm",
            "FROM:TO",
            "-1:inf",
            "STYLE",
            "grey",
            "PLACE",
            "top-left",
            "TEXT",
            "the prey's $x_1$");

    record Declared(Command command, Option<?> option) {
        Options with(String... texts) {
            return Options.parse(
                    Stream.concat(Stream.of(option.flag()), Stream.of(texts)).toList());
        }

        Options sample() {
            Limits limits = option.type().limits();
            String number = Numbers.exact(Math.min(limits.most(), Math.max(limits.least(), 3)));
            return option.type().arity() == ValueType.Arity.FLAG
                    ? with()
                    : with(SAMPLES.getOrDefault(
                            option.placeholder(), OF_FIGURES.getOrDefault(option.placeholder(), number)));
        }

        /** The options with a number in the place that the limits apply to. */
        Options at(double number) {
            return with((option.placeholder().contains("FROM") ? "a=1:1.4:" : "") + Numbers.exact(number));
        }

        Optional<Analysis> analysis() {
            return Analyses.ALL.stream()
                    .filter(analysis -> analysis.name().equals(command.usage().name())
                            && analysis.usage().options().contains(option))
                    .findFirst();
        }

        @Override
        public String toString() {
            return command.usage().name() + " " + option.flag();
        }
    }

    static Stream<Declared> all() {
        return Commands.ALL.stream()
                .flatMap(command -> command.usage().options().stream().map(option -> new Declared(command, option)));
    }

    static Stream<Declared> limited() {
        return all().filter(declared -> !declared.option().type().limits().equals(Limits.NONE));
    }

    static Stream<Declared> ofAnalyses() {
        return all().filter(declared -> declared.analysis().isPresent());
    }

    private static <T> Options rewritten(Options given, Option<T> option) {
        return Options.NONE.with(option, given.get(option));
    }

    @ParameterizedTest
    @MethodSource("all")
    void eachIsDescribedAndWritesWhatItReads(Declared declared) {
        assertThat(declared.option().label()).isNotBlank();
        assertThat(declared.option().help()).matches("[A-Z].*\\.");
        assertThat(rewritten(declared.sample(), declared.option())).isEqualTo(declared.sample());
    }

    @ParameterizedTest
    @MethodSource("ofAnalyses")
    void eachComesBackFromAStudyFile(Declared declared) {
        Task task = new Task(declared.analysis().orElseThrow(), declared.sample());
        Study study = new Study("x' = -x", Options.NONE, Map.of(), "", List.of(new Study.Entry("a", task, "")));
        Task read =
                StudyFile.parse(StudyFile.write(study), "s").entries().get(0).task();

        assertThat(read).isEqualTo(task);
        assertThat(read.options().find(declared.option()))
                .isPresent()
                .isEqualTo(task.options().find(declared.option()));
    }

    @ParameterizedTest
    @MethodSource("limited")
    void eachTakesItsEndsAndRefusesByNameWhatIsBeyond(Declared declared) {
        Limits limits = declared.option().type().limits();
        List<Double> beyond = new ArrayList<>(List.of(limits.open() ? limits.least() : limits.least() - 1));
        List<Double> ends = new ArrayList<>(List.of(limits.open() ? limits.least() + 1e-9 : limits.least()));
        if (Double.isFinite(limits.most())) {
            beyond.add(limits.most() + 1);
            ends.add(limits.most());
        }

        ends.forEach(end -> assertThat(declared.at(end).find(declared.option())).isPresent());
        for (double number : beyond) {
            Options given = declared.at(number);
            Throwable refusal = catchThrowable(() -> declared.command().run(given, new RecordingTerminal()));

            assertThat(refusal)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll(declared.option().flag() + " must be ", Numbers.exact(number));
            declared.analysis()
                    .ifPresent(analysis -> assertThatThrownBy(() ->
                                    Task.parse(given.line(analysis.name())).request(HENON))
                            .hasMessage(refusal.getMessage()));
        }
    }

    @Test
    void eachDefaultIsWithinItsLimits() {
        assertThat(all().map(Declared::option)
                        .filter(option -> option.defaultValue().isPresent()))
                .isNotEmpty()
                .allSatisfy(option -> assertThat(rewritten(Options.NONE, option).get(option))
                        .isEqualTo(option.defaultValue().orElseThrow()));
    }

    @Test
    void namesAreDistinctAndEachGroupHasItsHelp() {
        List<String> names =
                Commands.ALL.stream().map(command -> command.usage().name()).toList();

        assertThat(names).doesNotHaveDuplicates();
        assertThat(names.stream().filter(name -> name.contains(" ")).map(name -> name.replaceFirst(" .*", "")))
                .hasSameElementsAs(Commands.GROUPS.stream().map(Usage::name).toList());
    }

    /** The library guards itself against its own callers. An option must not promise more than it takes, or less. */
    @Test
    void theLimitsAreThoseOfTheLibrary() {
        DynamicalSystem decay = ModelReader.parse("param a = 0.5\nx[n+1] = a*x").system();
        ParameterRange range = new ParameterRange("a", 0.1, 0.2);
        Bifurcations found = Bifurcations.of(decay, range, Execution.serial());

        hasTheEndsOf(Invocation.THREADS, threads -> new Execution(threads, Progress.NONE));
        hasTheEndsOf(SweepAnalyses.VARY, range::grid);
        hasTheEndsOf(
                StabilityAnalyses.PERIOD, period -> CycleBifurcations.of(decay, found, period, Execution.serial()));
        hasTheEndsOf(ControlAnalyses.STEPS, steps -> new Trial.Settings(0, OptionalInt.of(steps), 0, 1));
        hasTheEndsOf(ControlAnalyses.ON, on -> new Trial.Settings(on, OptionalInt.empty(), 0, 1));
        hasTheEndsOf(ControlAnalyses.NOISE, noise -> new Trial.Settings(0, OptionalInt.empty(), noise, 1));
    }

    private static void hasTheEndsOf(Option<?> option, Function<Integer, Object> library) {
        int least = (int) option.type().limits().least();
        int most = (int) option.type().limits().most();

        assertThat(Stream.of(least, most).map(library)).doesNotContainNull();
        assertThatThrownBy(() -> library.apply(least - 1), option.flag()).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> library.apply(most + 1), option.flag()).isInstanceOf(InvalidInputException.class);
    }
}
