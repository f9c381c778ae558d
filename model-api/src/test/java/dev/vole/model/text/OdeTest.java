package dev.vole.model.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vole.model.DiscreteMap;
import dev.vole.model.DynamicalSystem;
import dev.vole.model.Flow;
import dev.vole.model.Model;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OdeTest {
    private static DynamicalSystem system(String text) {
        return ModelReader.parse(text, "a.ode").system();
    }

    private static double[] rightSides(DynamicalSystem system) {
        Map<String, Double> values = new HashMap<>(system.valuesByName());
        system.variableNames().forEach(name -> values.put(name, system.start().get(name)));
        values.put("t", 0.0);
        return system.equations().stream()
                .mapToDouble(law -> law.right().evaluate(values))
                .toArray();
    }

    /** The values are those that XPPAUT 6.11 gives. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2^3^2; 64
            -2**2; -4
            3<1+1; 1
            2*3>2; 2
            1|0-1; 0
            2+1&3; 3
            2^3>2; 1
            mod(-7,3); 2
            heav(0)+10*sign(0); 1
            not(0)*5+not(2)+1; 6
            if((2>1)&(1==1))then(flr(2.5))else(9); 2
            LOG(exp(2)); 2
            """)
    void formulasMeanWhatTheyDoInXppaut(String formula, double value) {
        assertThat(rightSides(system("x(t+1)=" + formula))).containsExactly(new double[] {value}, within(1e-15));
    }

    private static final String CLASSROOM = """
            " a remark
            params A=2, dx=.5 dt=4;  # b=7
            number two=2
            !half=a/TWO
            di/dt=pulse(t)+late*dx+\\
               dt
            late=half*p
            pulse(t)=cos(t)
            p'=f(1)
            f(p)=p+a
            u[1..2]'=u[j-1]*[j]
            u0=10
            ini u[1..2]=5,
            P(0)=6
            aux Late=late
            @totel=3
            """;

    @Test
    void aFileIsReadAsItsAuthorMeant() {
        Model model = ModelReader.parse(CLASSROOM, "a.ode");
        assertThat(model.system().valuesByName()).containsOnlyKeys("a", "dx", "dt_");
        assertThat(model.system().start().toArray()).containsExactly(0, 6, 5, 5);
        assertThat(rightSides(model.system())).containsExactly(1 + 3 + 4, 3, 10, 10);
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("did you mean 'total'"));
    }

    @Test
    void translationKeepsTheModelAndItsNames() {
        String text = ModelReader.translate(CLASSROOM, "a.ode");
        assertThat(text).contains("let f(p) = p + a");
        assertThat(rightSides(ModelReader.parse(text).system())).containsExactly(8, 3, 10, 10);
    }

    @Test
    void theMethodDecidesWhetherPrimesAreAMap() {
        assertThat(system("x'=x/2\n@ meth=discrete")).isInstanceOf(DiscreteMap.class);
        assertThat(system("x'=x/2\nd\n@ meth=discrete")).isInstanceOf(Flow.class);
    }

    @Test
    void anExportedModelSurvivesWhatXppautReadsOtherwise() {
        DynamicalSystem system = ModelReader.parse(
                        "param K = 2, k = 3, γ = 4, carrying_capacity = 5\nx' = K^k^2 - γ*floor(x) + if(x + 1 > k, 1, -carrying_capacity)\ninit x = 1.5")
                .system();
        assertThat(rightSides(system(ModelWriter.writeOde("a", system)))).containsExactly(512 - 4 - 5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            y'=del_shft(x,1,1); a delay
            wiener w; noise
            y'=ran(1); noise
            markov z 2; Markov process
            global 0 x-1 {x=0}; misses a crossing
            global 2 x-1 {x=0}; the sign 1, -1 or 0
            global 1 x-1 {arret=1}; steers XPPAUT
            u(t)=int{exp(-t)#u}; integral equation
            0=x+y; algebraic equation
            #include other.ode; another file
            table w w.tab; a table
            @ dll_lib=a.so; compiled code
            par a=1/3; plain number
            y[1..999999]'=1; limit
            """)
    void whatCannotBeFollowedIsRefusedByNameAndLine(String line, String cause) {
        assertThatThrownBy(() -> system("x'=-x\n" + line))
                .hasMessageStartingWith("a.ode:2:")
                .hasMessageContaining(cause);
    }
}
