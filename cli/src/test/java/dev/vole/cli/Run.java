package dev.vole.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;

/** One run of the command line in this process. */
record Run(int status, String out, String err) {
    /** Splits the command at spaces, and adds further arguments whole. */
    static Run of(String command, Object... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(
                        Arrays.stream(command.split(" ")), Arrays.stream(more).map(Object::toString))
                .map(word -> Run.class.getResource("/reference/" + word) == null || !word.contains(".")
                        ? word
                        : "src/test/resources/reference/" + word)
                .toArray(String[]::new);
        return new Run(Main.run(new PrintWriter(out), new PrintWriter(err), arguments), out.toString(), err.toString());
    }

    JsonNode json() throws IOException {
        assertThat(status).as(err).isZero();
        return new ObjectMapper().readTree(out);
    }
}
