import org.jspecify.annotations.NullMarked;

/** What the front ends call: requests that run to results, and those as text, tables, JSON, figures and reports. It is for them alone. */
@NullMarked
module dev.vole.services {
    requires transitive dev.vole.control;
    requires transitive java.desktop;
    requires pngencoder;
    requires com.fasterxml.jackson.core;
    requires jlatexmath;
    requires org.apache.pdfbox;
    requires de.rototor.pdfbox.graphics2d;
    requires com.github.librepdf.pdfFontsExtra;
    requires VectorGraphics2D;
    requires org.slf4j;

    exports dev.vole.services to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.attractors to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.bifurcation to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.chart to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.lyapunov to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.command to
            dev.vole.cli;
    exports dev.vole.services.control to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.curves to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.diagram to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.document to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.epidemics to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.equilibria to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.figure to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.formulas to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.input to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.option to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.orbit to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.output to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.report to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.schemes to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.overview to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.sections to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.space to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.start to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.study to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.task to
            dev.vole.cli,
            dev.vole.workbench;
    exports dev.vole.services.typeset to
            dev.vole.workbench;
}
