package dev.vole.workbench.views;

import dev.vole.analysis.Progress;
import dev.vole.services.Result;
import dev.vole.services.start.StartWarnings;
import dev.vole.services.task.Task;
import dev.vole.workbench.state.ViewState;
import dev.vole.workbench.views.ResultCache.Answer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Computes the stages of a view. */
public final class StageRunner {
    private static final Duration PACE = Duration.ofMillis(150);

    private final View view;
    private final ResultCache results;

    /** Prepares for a view that shares its results with no other. */
    public StageRunner(View view) {
        this(view, new ResultCache());
    }

    /** Prepares for a view that shares them. */
    public StageRunner(View view, ResultCache results) {
        this.view = view;
        this.results = results;
    }

    /** Shows the display during and after each stage, but for those that a result at hand supersedes at once. */
    public void run(ViewState state, Progress progress, Consumer<Display> show) {
        List<Task> stages = view.stages(state);
        List<Answer> done = new ArrayList<>();
        for (Task stage : stages) {
            done.add(results.answer(
                    view,
                    state.origin(),
                    stage,
                    progress,
                    paced(part -> show.accept(view.display(
                            state,
                            Stream.concat(done.stream().map(Answer::result), Stream.of(part))
                                    .toList())))));
            if (done.size() == stages.size() || !results.has(state.origin(), stages.get(done.size()))) {
                show.accept(display(state, done));
            }
        }
    }

    /** The first part is passed on at once, and later ones as often as they can be drawn. */
    private static Consumer<Result> paced(Consumer<Result> listener) {
        AtomicLong due = new AtomicLong(System.nanoTime());
        return part -> {
            if (System.nanoTime() - due.get() >= 0) {
                listener.accept(part);
                due.set(System.nanoTime() + PACE.toNanos());
            }
        };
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
