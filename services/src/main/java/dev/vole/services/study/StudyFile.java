package dev.vole.services.study;

import dev.vole.model.InvalidInputException;
import dev.vole.services.option.Options;
import dev.vole.services.option.ShellWords;
import dev.vole.services.task.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Studies as text. */
public final class StudyFile {
    private static final int VERSION = 2;

    /** Before this format a line was cut at every space, and a quote was a character like any other. */
    private static final int QUOTING_SINCE = 2;

    private static final Pattern HEADER = Pattern.compile("vole study (\\d{1,9})");
    private static final Pattern RESULT = Pattern.compile("([^:]*):(.*)");
    private static final String MODEL = "model";

    /** A file that was cut short lacks this last line. */
    private static final String END = "end of study";

    private final Map<String, Options> views = new HashMap<>();
    private final List<Study.Entry> entries = new ArrayList<>();
    private final List<Composition> figures = new ArrayList<>();
    private final int version;

    /** Whether a caption belongs to the last figure, and not to the last result. */
    private boolean afterFigure;

    private Options setup = Options.NONE;
    private String shown = "";

    private StudyFile(int version) {
        this.version = version;
    }

    /** {@return whether a text claims to be a study} */
    public static boolean isStudy(String text) {
        return text.stripLeading().startsWith("vole study");
    }

    /** {@return the text of a study} */
    public static String write(Study study) {
        List<String> lines = new ArrayList<>(List.of("vole study " + VERSION, ""));
        if (!study.setup().equals(Options.NONE)) {
            lines.add(study.setup().line("setup"));
        }
        study.views().forEach((name, settings) -> lines.add(settings.line("view " + name)));
        if (!study.shown().isEmpty()) {
            lines.add("show " + study.shown());
        }
        for (Study.Entry entry : study.entries()) {
            lines.addAll(captioned("result " + entry.name() + ": " + entry.task(), entry.caption()));
        }
        for (Composition figure : study.figures()) {
            lines.addAll(captioned("figure " + figure.name() + ": " + figure, figure.caption()));
        }
        lines.addAll(List.of("", MODEL, study.model() + END, ""));
        return String.join("\n", lines);
    }

    private static List<String> captioned(String line, String caption) {
        return caption.isEmpty() ? List.of("", line) : List.of("", line, "caption " + caption);
    }

    /**
     * {@return the study in a text, whose source is named in errors}
     *
     * @throws InvalidInputException if it is damaged, or from a newer version
     */
    public static Study parse(String text, String source) {
        List<String> lines = text.stripTrailing().lines().toList();
        int first = (int) lines.stream().takeWhile(String::isBlank).count();
        Matcher header = HEADER.matcher(first < lines.size() ? lines.get(first).strip() : "");
        if (!header.matches()) {
            throw new InvalidInputException(
                    source + " is no study, or is damaged: it does not begin with 'vole study " + VERSION + "'");
        }
        if (Integer.parseInt(header.group(1)) > VERSION) {
            throw new InvalidInputException(source + " is in format " + header.group(1)
                    + ", from a newer version of Vole; this one reads up to format " + VERSION);
        }
        int model = lines.stream().map(String::stripTrailing).toList().indexOf(MODEL);
        if (model < 0 || !lines.get(lines.size() - 1).strip().equals(END)) {
            throw new InvalidInputException(
                    source + " is damaged or cut short: it lacks the line '" + (model < 0 ? MODEL : END) + "'");
        }
        StudyFile file = new StudyFile(Integer.parseInt(header.group(1)));
        for (int k = first + 1; k < model; k++) {
            try {
                file.read(lines.get(k).strip());
            } catch (InvalidInputException e) {
                throw new InvalidInputException(source + ":" + (k + 1) + ":1: " + e.getMessage() + "\n" + lines.get(k));
            }
        }
        return new Study(
                lines.subList(model + 1, lines.size() - 1).stream()
                        .map(line -> line + "\n")
                        .collect(Collectors.joining()),
                file.setup,
                file.views,
                file.shown,
                file.entries,
                file.figures);
    }

    private List<String> words(String text) {
        return version >= QUOTING_SINCE
                ? ShellWords.split(text)
                : text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
    }

    private void read(String line) {
        List<String> words = List.of(line.split("\\s+"));
        String keyword = words.get(0);
        String rest = line.substring(keyword.length()).strip();
        Matcher named = RESULT.matcher(rest);
        if (keyword.equals("setup") && setup.equals(Options.NONE)) {
            setup = Options.parse(words(rest));
        } else if (keyword.equals("view") && words.size() > 1 && !views.containsKey(words.get(1))) {
            views.put(
                    words.get(1),
                    Options.parse(words(rest.substring(words.get(1).length()))));
        } else if (keyword.equals("show") && words.size() == 2) {
            shown = rest;
        } else if (keyword.equals("result") && named.matches()) {
            entries.add(new Study.Entry(named.group(1).strip(), Task.of(words(named.group(2))), ""));
            afterFigure = false;
        } else if (keyword.equals("figure") && named.matches()) {
            figures.add(Composition.of(named.group(1).strip(), words(named.group(2))));
            afterFigure = true;
        } else if (keyword.equals("caption") && afterFigure) {
            Composition last = figures.remove(figures.size() - 1);
            figures.add(last.captioned(last.caption() + " " + rest));
        } else if (keyword.equals("caption") && !entries.isEmpty()) {
            Study.Entry last = entries.remove(entries.size() - 1);
            entries.add(new Study.Entry(last.name(), last.task(), last.caption() + " " + rest));
        } else if (!line.isEmpty() && !line.startsWith("#")) {
            throw new InvalidInputException("this line is not understood, or is repeated; expected setup, view, show,"
                    + " 'result NAME: COMMAND', 'figure NAME: panels RESULTS' or caption");
        }
    }
}
