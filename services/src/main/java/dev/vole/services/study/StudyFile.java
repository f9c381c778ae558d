package dev.vole.services.study;

import dev.vole.model.InvalidInputException;
import dev.vole.services.option.Options;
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
    private static final int VERSION = 1;
    private static final Pattern HEADER = Pattern.compile("vole study (\\d{1,9})");
    private static final Pattern RESULT = Pattern.compile("([^:]*):(.*)");
    private static final String MODEL = "model";

    /** A file that was cut short lacks this last line. */
    private static final String END = "end of study";

    private final Map<String, Options> views = new HashMap<>();
    private final List<Study.Entry> entries = new ArrayList<>();
    private Options setup = Options.NONE;
    private String shown = "";

    private StudyFile() {}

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
            lines.addAll(List.of("", "result " + entry.name() + ": " + entry.task()));
            if (!entry.caption().isEmpty()) {
                lines.add("caption " + entry.caption());
            }
        }
        lines.addAll(List.of("", MODEL, study.model() + END, ""));
        return String.join("\n", lines);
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
        StudyFile file = new StudyFile();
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
                file.entries);
    }

    private void read(String line) {
        List<String> words = List.of(line.split("\\s+"));
        String rest = line.substring(words.get(0).length()).strip();
        Matcher result = RESULT.matcher(rest);
        if (words.get(0).equals("setup") && setup.equals(Options.NONE)) {
            setup = Options.parse(words.subList(1, words.size()));
        } else if (words.get(0).equals("view") && words.size() > 1 && !views.containsKey(words.get(1))) {
            views.put(words.get(1), Options.parse(words.subList(2, words.size())));
        } else if (words.get(0).equals("show") && words.size() == 2) {
            shown = rest;
        } else if (words.get(0).equals("result") && result.matches()) {
            entries.add(new Study.Entry(result.group(1).strip(), Task.parse(result.group(2)), ""));
        } else if (words.get(0).equals("caption") && !entries.isEmpty()) {
            Study.Entry last = entries.remove(entries.size() - 1);
            entries.add(new Study.Entry(last.name(), last.task(), last.caption() + " " + rest));
        } else if (!line.isEmpty() && !line.startsWith("#")) {
            throw new InvalidInputException(
                    "this line is not understood, or is repeated; expected setup, view, show, 'result NAME: COMMAND' or caption");
        }
    }
}
