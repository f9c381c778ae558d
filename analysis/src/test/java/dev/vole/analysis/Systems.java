package dev.vole.analysis;

import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.ModelSystem;
import dev.vole.model.text.ModelReader;

/** Systems for tests, with semicolons between the lines of their models. */
public final class Systems {
    private Systems() {}

    public static DynamicalSystem of(String lines) {
        return ModelReader.parse(lines.replace(';', '\n')).system();
    }

    public static ModelSystem whole(String lines) {
        return ModelReader.parse(lines.replace(';', '\n')).whole();
    }

    public static Flow flow(String lines) {
        return (Flow) of(lines);
    }
}
