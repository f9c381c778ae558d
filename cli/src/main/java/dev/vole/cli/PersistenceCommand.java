package dev.vole.cli;

import picocli.CommandLine.Command;

@Command(
        name = "persistence",
        description = "Decide whether the populations stay positive, stay bounded and persist.",
        footer = "  vole persistence fear-refuge --set w2=0.1")
final class PersistenceCommand extends ResultCommand {}
