package dev.vole.analysis.portrait;

import dev.vole.model.Flow;
import dev.vole.model.State;
import dev.vole.model.field.Field;
import dev.vole.model.support.Doubles;
import java.util.ArrayList;
import java.util.List;

/**
 * The direction field at one state.
 *
 * @param state the state
 * @param rates the time derivative there
 */
public record Arrow(State state, State rates) {
    /**
     * {@return the field of a flow of two variables at the centres of a grid of cells, where it is defined}
     *
     * @param flow a flow of two variables, taken at time 0
     * @param window the rectangle to cover
     * @param columns the number of cells along the first variable
     * @param rows the number of cells along the second
     */
    public static List<Arrow> grid(Flow flow, Window window, int columns, int rows) {
        Field field = new Field(flow, flow.rates());
        List<Arrow> arrows = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                double[] state = {
                    window.side(0).at((column + 0.5) / columns), window.side(1).at((row + 0.5) / rows)
                };
                double[] rates = field.at(state);
                if (Doubles.isFinite(rates)) {
                    arrows.add(new Arrow(flow.state(state), flow.state(rates)));
                }
            }
        }
        return List.copyOf(arrows);
    }
}
