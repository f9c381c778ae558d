package dev.vole.services.typeset;

import java.util.List;
import java.util.stream.Collectors;

/** A piece of a line of text, before it has a size or a place. */
sealed interface Box {
    /** Nothing. */
    Box EMPTY = new Row(List.of());

    /** The same in Unicode alone, as near as that goes. */
    String plain();

    /** Characters in one face. */
    record Glyphs(String text, FontFace face) implements Box {
        @Override
        public String plain() {
            return text;
        }
    }

    /** Boxes side by side. */
    record Row(List<Box> boxes) implements Box {
        @Override
        public String plain() {
            return boxes.stream().map(Box::plain).collect(Collectors.joining());
        }
    }

    /** A subscript and a superscript to what stands before them. Either may be empty. */
    record Scripts(Box below, Box above) implements Box {
        static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋";
        static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

        /** What those two stand for. */
        static final String LEVEL = "0123456789+−";

        @Override
        public String plain() {
            return shifted(below.plain(), LOWERED, "_") + shifted(above.plain(), RAISED, "^");
        }

        private static String shifted(String text, String forms, String mark) {
            return text.chars().allMatch(c -> LEVEL.indexOf(c) >= 0)
                    ? text.chars()
                            .mapToObj(c -> String.valueOf(forms.charAt(LEVEL.indexOf(c))))
                            .collect(Collectors.joining())
                    : mark + text;
        }
    }

    /** A box under a dot, a bar or the like. */
    record Accented(Box base, String accent) implements Box {
        @Override
        public String plain() {
            return base.plain() + accent;
        }
    }

    /** A formula that does not lie in one line, such as a fraction, for JLaTeXMath to set. */
    record Display(String latex) implements Box {
        @Override
        public String plain() {
            return latex;
        }
    }
}
