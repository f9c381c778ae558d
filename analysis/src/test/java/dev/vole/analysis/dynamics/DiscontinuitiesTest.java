package dev.vole.analysis.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vole.analysis.Systems;
import org.junit.jupiter.api.Test;

class DiscontinuitiesTest {
    private static Discontinuities of(String lines, double duration) {
        return Discontinuities.of(Dynamics.of(Systems.whole(lines)), duration);
    }

    /** The stock rises to 1, is held there, and is thrown back to 0.25 at t = 3 and 6. */
    @Test
    void eachSlideAndJumpIsTimed() {
        Discontinuities found = of("x' = if(x > 1, -1, 1); every 3: x = x/4; init x = 0", 6.5);
        assertThat(found.slides().stream().mapToDouble(span -> span.lower()).toArray())
                .containsExactly(new double[] {1, 3.75}, within(1e-10));
        assertThat(found.slides().stream().mapToDouble(span -> span.upper()).toArray())
                .containsExactly(new double[] {3, 6}, within(1e-10));
        assertThat(found.count()).isEqualTo(2);
        assertThat(found.jumps().get(1).before()).containsExactly(1);
        assertThat(found.jumps().get(1).after()).containsExactly(0.25);
    }

    @Test
    void aSwitchThatIsCrossedIsNoJump() {
        assertThat(of("x' = if(x > 1, 2, 1); init x = 0", 3)).isEqualTo(Discontinuities.NONE);
    }
}
