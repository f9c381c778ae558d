package dev.vole.services.start;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vole.model.text.ModelReader;
import dev.vole.services.input.Origin;
import dev.vole.services.task.Task;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartWarningsTest {
    private static final Map<String, String> MODELS = Map.of(
            "logistic", "param r = 2.5, h = 0; x[n+1] = r*x*(1 - x) + h; init x = 0",
            "seir",
                    "param v = 0, p = 1.5; S' = 1 - 3*S*I^p - S; E' = 3*S*I^p + v - 2*E; I' = E - 2*I; R' = I - R;"
                            + "init S = 2, E = 0, I = 0, R = 1",
            "sirs", "S' = 0.05*R - 0.5*S*I; I' = 0.5*S*I - 0.2*I; R' = 0.2*I - 0.05*R; init S = 0.9, I = 0.1, R = 0",
            "capacity", "param K = 3; x' = x*(1 - x/K); init x = K",
            "seasonal", "x' = x*(1 - x)*sin(t); init x = 0.5",
            "stocked", "x' = max(t - 1000, 0) - x; init x = 0",
            "ratio", "x' = x - x*y/(x + y); y' = x*y/(x + y) - y; init x = 0, y = 0");

    private static List<String> warnings(String model, String task) {
        Origin origin = new Origin(
                model, ModelReader.parse(MODELS.getOrDefault(model, "").replace(';', '\n')));
        return StartWarnings.of(Task.parse(task).request(origin)).texts();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            logistic | simulate                              | is at rest, so
            logistic | simulate --init x=0.6                 | is at rest
            logistic | portrait                              | --init x=
            logistic | diagram --vary r=2:4                  | is at rest at all the varied values
            logistic | lyapunov                              | is at rest
            logistic | lyapunov --vary r=2:4                 | is at rest at all
            logistic | control hybrid                        | without control, the start
            sirs     | simulate --init S=0.4,I=0.12,R=0.48   | is at rest
            sirs     | compare --init I=0,R=0.1              | I starts at 0 and stays
            capacity | diagram --vary K=1:5                  | is at rest at all
            seasonal | simulate --init x=1                   | is at rest
            seir     | simulate                              | E and I start at 0 and stay there for ever
            seir     | portrait --basins                     | E and I start
            seir     | diagram --vary p=1:2                  | --init E=0.03,I=0.03
            seir     | consistency --scheme rk4 --dt 0.1     | E and I start
            seir     | simulate --scheme patankar2 --dt 0.1  | E and I start
            seir     | simulate --scheme trapezoid --dt 0.1  | E and I start
            seir     | chart --scheme nsfd --vary dt=1:2 --vary p=1:2 | E and I start
            """)
    void warnsOfAStartThatHidesTheModel(String model, String task, String expected) {
        assertThat(warnings(model, task)).singleElement().asString().contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            logistic | equilibria
            logistic | simulate --init x=1e-300
            logistic | simulate --init x=0.600000001
            logistic | diagram --vary r=2.5:4 --init x=0.6
            logistic | chart --vary r=2:4 --vary h=0:0.1
            sirs     | simulate
            seir     | simulate --init I=0.1
            seir     | simulate --init E=0.1
            seir     | simulate --set v=0.01
            seir     | diagram --vary v=0:1
            seasonal | simulate
            stocked  | simulate
            ratio    | simulate
            """)
    void isSilentWhereTheOrbitCanLeave(String model, String task) {
        assertThat(warnings(model, task)).isEmpty();
    }
}
