package dev.vole.services.control;

import dev.vole.analysis.Execution;
import dev.vole.analysis.sweep.OrbitDiagram;
import dev.vole.control.Controller;
import dev.vole.control.Target;
import dev.vole.control.Trial;
import dev.vole.services.Request;
import dev.vole.services.diagram.DiagramRequest;
import dev.vole.services.diagram.DiagramResult;
import dev.vole.services.input.Subject;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Asks for a controller and its trial.
 *
 * @param subject a map or a discretised flow
 * @param near values of some variables near the target; none to have it chosen
 * @param period the target's period
 * @param method how to hold it
 * @param settings how to simulate
 * @param sweep the orbit diagram to draw with and without control, if one is wanted
 */
public record ControlRequest(
        Subject subject,
        Map<String, Double> near,
        int period,
        Method method,
        Trial.Settings settings,
        Optional<DiagramRequest> sweep)
        implements Request<ControlResult> {
    @Override
    public ControlResult run(Execution execution) {
        Controller controller = method.design(Target.nearest(subject.map(), near, period));
        return new ControlResult(
                subject,
                controller,
                new Trial(controller, settings),
                sweep.map(request -> compare(request, controller, execution)));
    }

    private DiagramResult compare(DiagramRequest request, Controller controller, Execution execution) {
        OrbitDiagram.Sampling sampling = request.sampling();
        return new DiagramResult(
                subject,
                sampling,
                List.of(
                        new DiagramResult.Series(
                                "without control",
                                OrbitDiagram.of(subject.system(), request.range(), sampling, execution)),
                        new DiagramResult.Series(
                                "with control",
                                OrbitDiagram.of(controller.map(), request.range(), sampling, execution))),
                List.of());
    }
}
