package dev.vole.model.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.vole.model.Model;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any text gives a model or a refusal, and a model can be written and read again. Raise the tries with -Dfuzz=N. */
class FuzzTest {
    private static final String VOLE = """
            title A model
            param r = 2, K = 8/3 in [0, inf]  # capacity
            let f(u) = u/(1 + u²)
            x' = r x(1 - x/K) - f(x)*y
            dy/dt = if(x > 1, y, -y) + min(x, t)
            init x = 1, y = 2
            domain x >= 0, y in [0, K]
            scheme s
            (x[n+1] - x[n])/dt = r*x_n
            y(n+1) = y
            end
            """;
    private static final String LATEX = """
            param r = 2, \\alpha_1 = 1 \\in [0, \\infty)
            let f(u) = \\begin{cases} u & 0 < u \\le 1 \\\\ 1 & \\text{otherwise} \\end{cases}
            \\left\\{\\begin{array}{l} % a system
            \\frac{dx}{dt} &= rx\\left(1 - \\frac x2\\right) - f(x)y^2(t), \\label{a} \\\\
            \\dot{y} &= \\alpha_{1} e^{-|x|} \\sqrt[3]{y} - \\sin^2 x.
            \\end{array}\\right.
            """;
    private static final String ODE = """
            par r=2, k=3
            f(u)=u/(1+u^2)
            x'=r*x*(1-x/k)-f(x)*y
            dy/dt=if((x>1)&(y<2))then(y)else(-y)
            %[1..2]
            u[j]'=-u[j]+[j-1]
            %
            x(0)=1
            aux s=x+y
            @ total=10
            done
            """;
    private static final List<String> PIECES =
            List.of(("( ) [ ] { } , ; = ' + - * / ^ ** _ . .. \\ # @ % ! < >= | & \n \n \t 0 1 0/0 1e308 9999999999"
                            + " $ \\\\ \\frac \\dot \\text \\bar \\over \\end {}"
                            + " x y t dt pi n j e in inf if let param init end scheme title d i p aux f exp ² ₁ ₙ − · π α 𝑥 \u0301 \uD835 \u2028 \0")
                    .split(" "));

    private static String mutate(String text, Random random) {
        StringBuilder changed = new StringBuilder(random.nextInt(10) == 0 ? "x'=" : text);
        for (int k = random.nextInt(changed.length() < 10 ? 12 : 3); k >= 0; k--) {
            int at = random.nextInt(changed.length() + 1);
            String piece = random.nextBoolean() ? PIECES.get(random.nextInt(PIECES.size())) : "";
            changed.replace(at, at + random.nextInt(4), random.nextInt(4) == 0 ? " " + piece + " " : piece);
        }
        return changed.toString();
    }

    private static Optional<Model> read(String text, String source) {
        try {
            return Optional.of(ModelReader.parse(text, source));
        } catch (ModelException refusal) {
            assertThat(refusal.getMessage()).startsWith(source + ":");
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.vole", "latex.vole", "a.ode"})
    void mutatedTextIsReadOrRefused(String source) {
        Random random = new Random(1);
        int models = 0;
        for (int k = 0; k < Integer.getInteger("fuzz", 4000); k++) {
            String text = mutate(ModelReader.isOde(source) ? ODE : source.startsWith("latex") ? LATEX : VOLE, random);
            Optional<Model> model = assertDoesNotThrow(() -> read(text, source), text);
            if (model.isPresent()) {
                models++;
                assertThat(read(ModelReader.translate(text, source), "b.vole")
                                .map(again -> again.system().variableNames()))
                        .as(text)
                        .contains(model.get().system().variableNames());
            }
        }
        assertThat(models).isGreaterThan(100);
    }
}
