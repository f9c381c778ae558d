package dev.vole.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "simulate",
        description = "Follow the orbit from the start.",
        footer = {
            "  vole simulate rosenzweig --time 500 --plot series.png",
            "  vole simulate henon --steps 1000 --init x=0,y=0 --csv orbit.csv"
        })
final class SimulateCommand extends ResultCommand {
    @Mixin
    SpanOptions span = new SpanOptions();
}
