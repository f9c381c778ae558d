package dev.vole.workbench.state;

import dev.vole.model.InvalidInputException;
import dev.vole.services.output.OutputFile;
import dev.vole.services.study.Studies;
import dev.vole.services.study.Study;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The folder in which the workbench remembers its window, its recent files and unsaved work. */
public final class Home {
    private static final Logger LOG = LoggerFactory.getLogger(Home.class);

    private static final int RECENT = 8;
    private static final Pattern RECOVERY = Pattern.compile("unsaved-(\\d{1,18})-\\d+\\.study");

    private final Path folder;
    private final Path recovery;
    private final Properties settings = new Properties();

    /** Reads the settings. Any that cannot be read are at their defaults. */
    public Home(Path folder) {
        this.folder = folder;
        this.recovery = folder.resolve(
                "unsaved-" + ProcessHandle.current().pid() + "-" + System.currentTimeMillis() + Study.EXTENSION);
        try (Reader in = Files.newBufferedReader(folder.resolve("workbench.properties"))) {
            settings.load(in);
        } catch (NoSuchFileException e) {
            LOG.debug("There are no settings yet in {}", folder);
        } catch (IOException | IllegalArgumentException e) {
            LOG.warn("The settings could not be read, and are at their defaults", e);
            settings.clear();
        }
    }

    /** {@return a remembered number, or the usual one} */
    public int get(String name, int usual) {
        String text = settings.getProperty(name, "");
        return text.matches("-?\\d{1,9}") ? Integer.parseInt(text) : usual;
    }

    /** Remembers a number. */
    public void put(String name, int value) {
        settings.setProperty(name, Integer.toString(value));
    }

    /** {@return the files last opened or saved, the latest first} */
    public List<String> recent() {
        return settings.getProperty("recent", "").lines().toList();
    }

    /** Notes that a file was opened or saved. */
    public void used(Path file) {
        settings.setProperty(
                "recent",
                Stream.concat(Stream.of(file.toAbsolutePath().normalize().toString()), recent().stream())
                        .distinct()
                        .limit(RECENT)
                        .collect(Collectors.joining("\n")));
    }

    /** Writes the settings. */
    public void store() {
        new OutputFile(folder.resolve("workbench.properties")).writeText(out -> settings.store(out, "Vole workbench"));
    }

    /** Keeps a copy of unsaved work, or with none removes the copy. */
    public void protect(Optional<Study> unsaved) {
        unsaved.ifPresentOrElse(study -> Studies.save(study, recovery), () -> discard(recovery));
    }

    /** {@return the copies left by programs that are no longer running} */
    public List<Path> abandoned() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> {
                        Matcher name = RECOVERY.matcher(String.valueOf(file.getFileName()));
                        return name.matches()
                                && !file.equals(recovery)
                                && ProcessHandle.of(Long.parseLong(name.group(1)))
                                        .filter(other -> !other.equals(ProcessHandle.current()))
                                        .isEmpty();
                    })
                    .sorted()
                    .toList();
        } catch (IOException e) {
            LOG.warn("Unsaved work could not be looked for", e);
            return List.of();
        }
    }

    /** Removes a copy. */
    public void discard(Path copy) {
        try {
            Files.deleteIfExists(copy);
        } catch (IOException e) {
            throw new InvalidInputException("cannot remove " + copy + ": " + OutputFile.reason(e));
        }
    }
}
