package dev.vole.services.task;

import dev.vole.services.Request;
import dev.vole.services.input.ModelOptions;
import dev.vole.services.input.Origin;
import dev.vole.services.option.Options;
import dev.vole.services.option.Usage;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The one declaration of a command that asks a model for a result. It is thereby a line of a study file too.
 *
 * @param usage its name, help and options: all that shapes the request and its figure, and nothing about where the result goes
 * @param maker makes the request of the options, whose names are spelt as the model has them, and the model
 * @param outputs what it can save beside its data and its figure
 */
public record Analysis(Usage usage, BiFunction<Options, Origin, Request<?>> maker, List<Output> outputs) {
    /** {@return the beginning of a declaration, which has the options that every analysis takes} */
    public static Usage named(String name, String description, String... examples) {
        return Usage.of(name, description, examples).with(ModelOptions.ALL);
    }

    static Analysis of(Usage usage, BiFunction<Options, Origin, Request<?>> maker, Output... outputs) {
        return new Analysis(usage.with(FigureOptions.ALL), maker, List.of(outputs));
    }

    /** {@return the same, which can also be asked of the map of a flow's section} */
    Analysis optionallyAtSection() {
        return new Analysis(usage.with(ModelOptions.AT), maker, outputs);
    }

    /** {@return the same, which can also be asked of the stroboscopic map of a periodic flow} */
    Analysis optionallyStroboscopic() {
        return new Analysis(usage.with(ModelOptions.STROBOSCOPIC), maker, outputs);
    }

    /** {@return the same, which takes that map by itself for a flow that is forced or pulsed} */
    Analysis stroboscopicIfForced() {
        return new Analysis(
                usage.with(
                        ModelOptions.STROBOSCOPIC.describedAs(
                                "Analyse the map over one period of the seasons or pulses, as is done anyway where there are any.")),
                (given, origin) -> maker.apply(ModelOptions.atRest(given, origin), origin),
                outputs);
    }

    /** {@return its name, such as {@code portrait} or {@code control ogy}} */
    public String name() {
        return usage.name();
    }

    /** {@return its name} */
    @Override
    public String toString() {
        return name();
    }
}
