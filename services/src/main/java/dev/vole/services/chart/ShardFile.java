package dev.vole.services.chart;

import dev.vole.analysis.ParameterRange;
import dev.vole.analysis.attractors.Chart;
import dev.vole.analysis.attractors.Plane;
import dev.vole.analysis.attractors.Shard;
import dev.vole.model.InvalidInputException;
import dev.vole.model.support.Stages;
import dev.vole.services.document.Words;
import dev.vole.services.output.OutputFile;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;

/** Shards of a chart as files: compressed, checksummed, and each with the whole request, so that strangers are noticed. */
public final class ShardFile {
    private static final String MAGIC = "vole chart shard 2";

    /** This format ends after the cells, without the names of the variables and their losses. */
    private static final String FIRST_MAGIC = "vole chart shard 1";

    private static final int NAMED = 20;

    private ShardFile() {}

    /** Writes a shard. */
    public static void write(ChartResult result, OutputStream stream) throws IOException {
        GZIPOutputStream zip = new GZIPOutputStream(stream);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(zip));
        ChartHeader header = result.header();
        for (String text : List.of(MAGIC, header.title(), header.caption(), header.scheme(), header.fingerprint())) {
            out.writeUTF(text);
        }
        out.writeBoolean(header.map());
        out.writeDouble(header.length());
        out.writeInt(header.parameters().size());
        for (Map.Entry<String, Double> parameter : header.parameters().entrySet()) {
            out.writeUTF(parameter.getKey());
            out.writeDouble(parameter.getValue());
        }
        Plane plane = result.chart().plane();
        write(plane.across(), plane.columns(), out);
        write(plane.up(), plane.rows(), out);
        out.writeInt(result.chart().shard().index());
        out.writeInt(result.chart().shard().count());
        result.chart().writeCells(out);
        out.writeInt(header.variables().size());
        for (String variable : header.variables()) {
            out.writeUTF(variable);
        }
        result.chart().writeLosses(out);
        out.flush();
        zip.finish();
    }

    private static void write(ParameterRange range, int points, DataOutput out) throws IOException {
        out.writeUTF(range.name());
        out.writeDouble(range.from());
        out.writeDouble(range.to());
        out.writeInt(points);
    }

    /** {@return the whole chart, from the files of all its shards in any order} */
    public static ChartResult merge(List<Path> files) {
        List<ChartResult> parts = files.stream().map(ShardFile::read).toList();
        Function<ChartResult, List<Object>> request = part -> List.of(
                part.header().request(),
                part.chart().plane(),
                part.chart().shard().count());
        List<List<Object>> requests = parts.stream().map(request).toList();
        int usual = IntStream.range(0, parts.size())
                .boxed()
                .max(Comparator.comparingInt(k -> Collections.frequency(requests, requests.get(k))))
                .orElseThrow();
        List<String> faults = new ArrayList<>();
        Map<Integer, Path> seen = new HashMap<>();
        for (int k = 0; k < parts.size(); k++) {
            Shard shard = parts.get(k).chart().shard();
            if (!requests.get(k).equals(requests.get(usual))) {
                faults.add(files.get(k) + " belongs to another request than " + files.get(usual) + ": "
                        + difference(parts.get(k), parts.get(usual)));
            } else if (seen.putIfAbsent(shard.index(), files.get(k)) != null) {
                faults.add(files.get(k) + " and " + seen.get(shard.index()) + " both hold shard " + shard);
            }
        }
        int count = parts.get(usual).chart().shard().count();
        List<Shard> missing = IntStream.rangeClosed(1, count)
                .filter(index -> !seen.containsKey(index))
                .limit(NAMED)
                .mapToObj(index -> new Shard(index, count))
                .toList();
        if (!missing.isEmpty()) {
            faults.add("missing: shard " + Words.list(missing) + (count - seen.size() > NAMED ? " and more" : ""));
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(String.join("\n", faults));
        }
        return new ChartResult(
                parts.stream()
                        .map(ChartResult::header)
                        .max(Comparator.comparingInt(
                                header -> header.variables().size()))
                        .orElseThrow(),
                Chart.join(parts.stream().map(ChartResult::chart).toList()));
    }

    private static String difference(ChartResult one, ChartResult other) {
        return !one.chart().plane().equals(other.chart().plane())
                ? "its grid differs"
                : one.chart().shard().count() != other.chart().shard().count()
                        ? "its number of shards differs"
                        : one.header().length() != other.header().length()
                                ? "its orbits have another length"
                                : "its model, scheme, values, domain or start differ";
    }

    private static ChartResult read(Path file) {
        try (InputStream raw = Files.newInputStream(file);
                DataInputStream in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw)))) {
            String magic = in.readUTF();
            if (!magic.equals(MAGIC) && !magic.equals(FIRST_MAGIC)) {
                throw new ZipException();
            }
            List<String> texts = List.of(in.readUTF(), in.readUTF(), in.readUTF(), in.readUTF());
            boolean map = in.readBoolean();
            double length = in.readDouble();
            Map<String, Double> parameters = new LinkedHashMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                parameters.put(in.readUTF(), in.readDouble());
            }
            Plane plane = new Plane(readRange(in), in.readInt(), readRange(in), in.readInt());
            Chart chart = Chart.readCells(plane, new Shard(in.readInt(), in.readInt()), in);
            List<String> variables = new ArrayList<>();
            if (magic.equals(MAGIC)) {
                for (int left = in.readInt(); left > 0; left--) {
                    variables.add(in.readUTF());
                }
                chart = chart.withLosses(in, variables.size());
            }
            // Reading to the end verifies the checksum.
            if (in.read() != -1) {
                throw new ZipException();
            }
            return new ChartResult(
                    new ChartHeader(
                            texts.get(0),
                            texts.get(1),
                            map,
                            texts.get(2),
                            parameters,
                            length,
                            texts.get(3),
                            List.copyOf(variables)),
                    chart);
        } catch (FileSystemException e) {
            throw new InvalidInputException("cannot read " + file + ": " + OutputFile.reason(e));
        } catch (IOException | InvalidInputException e) {
            Stages.recovered("A shard could not be decoded", e);
            throw new InvalidInputException(
                    file + " is damaged, or is no shard of a chart, or is from a newer version of Vole");
        }
    }

    private static ParameterRange readRange(DataInput in) throws IOException {
        return new ParameterRange(in.readUTF(), in.readDouble(), in.readDouble());
    }
}
