package dev.vole.analysis.stability;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A wave that fits a habitat: cos(mπ s / L) where no flux crosses the edges, and a wave with m periods where they are joined.
 *
 * @param indices m for each direction
 * @param wavenumber its wavenumber
 */
public record HabitatMode(List<Integer> indices, double wavenumber) {
    /** {@return its indices, as "2" or "(3, 4)"} */
    @Override
    public String toString() {
        String all = indices.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return indices.size() == 1 ? all : "(" + all + ")";
    }
}
