package dev.vole.workbench.views;

import dev.vole.analysis.Execution;
import dev.vole.analysis.Progress;
import dev.vole.model.Model;
import dev.vole.services.Request;
import dev.vole.services.Result;
import dev.vole.services.start.StartWarnings;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Computes the stages of a view, and keeps the last few results. For use by one background thread. */
public final class StageRunner {
    private static final int KEPT = 8;

    private record Key(Model model, Task task) {}

    private record Answer(Result result, StartWarnings warnings) {}

    private final View view;
    private final Map<Key, Answer> results = new LinkedHashMap<>(16, 0.75f, true);

    /** Prepares for a view. */
    public StageRunner(View view) {
        this.view = view;
    }

    /** Shows the display after each stage, but for those that a result at hand supersedes at once. */
    public void run(ViewState state, Progress progress, Consumer<Display> show) {
        List<Key> keys = view.stages(state).stream()
                .map(task -> new Key(state.origin().model(), task))
                .toList();
        List<Answer> done = new ArrayList<>();
        for (Key key : keys) {
            Answer answer = results.get(key);
            if (answer == null) {
                Request<?> request = key.task().request(state.origin());
                answer = new Answer(
                        request.runLogged(new Execution(Runtime.getRuntime().availableProcessors(), progress)),
                        StartWarnings.of(request));
                results.put(key, answer);
                if (results.size() > KEPT) {
                    results.remove(results.keySet().iterator().next());
                }
            }
            done.add(answer);
            if (done.size() == keys.size() || !results.containsKey(keys.get(done.size()))) {
                show.accept(display(state, done));
            }
        }
    }

    private Display display(ViewState state, List<Answer> done) {
        Display display = view.display(state, done.stream().map(Answer::result).toList());
        for (StartWarnings warnings :
                done.stream().map(Answer::warnings).distinct().toList()) {
            display = display.saying(warnings.addedTo(display.parts()));
        }
        return display;
    }
}
