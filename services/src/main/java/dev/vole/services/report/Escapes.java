package dev.vole.services.report;

import dev.vole.services.document.Latex;

/** Text that must stay as it is in the two forms of a report. */
final class Escapes {
    private Escapes() {}

    /** For HTML, in an element or an attribute. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** For LaTeX, where two hyphens would become a dash. */
    static String typed(String code) {
        return Latex.escape(code).replace("--", "-{}-");
    }
}
