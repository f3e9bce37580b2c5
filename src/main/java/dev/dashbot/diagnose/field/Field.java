package dev.dashbot.diagnose.field;

import dev.dashbot.diagnose.inquiry.Setup;
import dev.dashbot.diagnose.json.JsonText;
import dev.dashbot.imports.openapi.description.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One value that the request sends. */
record Field(Inputs inputs, List<String> path) {
    /** Those in the part that the complaint names, or in any but the headers. */
    static List<Field> near(Complaint complaint, Setup setup) {
        return parts(complaint, setup).stream()
                .flatMap(inputs -> inputs.paths().stream().map(path -> new Field(inputs, path)))
                .toList();
    }

    static List<Inputs> parts(Complaint complaint, Setup setup) {
        return Inputs.of(setup).stream()
                .filter(inputs -> complaint.in() == null
                        ? inputs.in() != Parameter.Location.HEADER
                        : inputs.in() == complaint.in())
                .toList();
    }

    /** The one that the complaint is about. An API may leave out a wrapper, or name it as its own code does. */
    static Optional<Field> of(Complaint complaint, Setup setup) {
        List<Field> fields = near(complaint, setup);
        boolean isExact = complaint.in() != null && complaint.in() != Parameter.Location.HEADER;
        List<Field> alike = fields.stream()
                .filter(field -> !isExact && field.endsWith(complaint.path()))
                .limit(2)
                .toList();
        return fields.stream()
                .filter(field -> field.path.equals(complaint.path()))
                .findFirst()
                .or(() -> alike.stream().filter(field -> alike.size() == 1).findFirst());
    }

    String name() {
        return path.get(path.size() - 1);
    }

    List<String> parent() {
        return path.subList(0, path.size() - 1);
    }

    /** JSON text, as typed. */
    String value() {
        return inputs.value(path);
    }

    /** Without its quotes. */
    String text() {
        return JsonText.unquoted(value());
    }

    boolean hasSibling(String name) {
        return inputs.paths()
                .contains(Stream.concat(parent().stream(), Stream.of(name)).toList());
    }

    private boolean endsWith(List<String> end) {
        return !end.isEmpty()
                && path.size() >= end.size()
                && IntStream.range(0, end.size())
                        .allMatch(index ->
                                path.get(path.size() - end.size() + index).equalsIgnoreCase(end.get(index)));
    }
}
