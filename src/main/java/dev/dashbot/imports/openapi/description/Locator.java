package dev.dashbot.imports.openapi.description;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Percent;
import java.util.Optional;

/** Finds what a reference names, and gives the local reference to it in the bundle. */
record Locator(SpecFiles files, Flaws flaws) {
    /** A pointer passes through a reference once or twice in a description that is split into index files. */
    private static final int MAX_DETOURS = 5;

    /**
     * Empty, with a flaw, if the reference leads nowhere.
     *
     * @param schema the fragment of the nearest schema with an {@code $id}, which its own references start from
     */
    Optional<String> locate(String reference, SpecFile holder, String schema) {
        String written = reference.strip();
        if (!written.startsWith("#")) {
            return locate(written, holder, 0, true);
        }
        return within(holder, schema, written.substring(1))
                .or(() -> locate(written, holder, 0, false))
                .or(() -> files.main().find(written.substring(1)))
                .or(() -> dangling(holder.location() + written));
    }

    private Optional<String> locate(String reference, SpecFile holder, int detours, boolean isReported) {
        String[] parts = reference.split("#", 2);
        String address = parts[0];
        String fragment = parts.length > 1 ? parts[1] : "";
        Optional<String> named = address.isEmpty() ? Optional.empty() : byName(holder, address, fragment);
        if (named.isPresent()) {
            return named;
        }
        return (address.isEmpty() ? Optional.of(holder) : files.open(holder, address))
                .flatMap(file -> file.find(fragment)
                        .or(() -> throughReference(file, fragment, detours))
                        .or(() -> isReported ? dangling(reference) : Optional.empty()));
    }

    /** For "#/components/schemas/Pet" where "schemas" is itself a reference. */
    private Optional<String> throughReference(SpecFile file, String fragment, int detours) {
        if (!fragment.startsWith("/") || detours == MAX_DETOURS) {
            return Optional.empty();
        }
        JsonNode node = file.root();
        JsonPointer rest = JsonPointer.compile(Percent.decode(fragment));
        while (!rest.matches() && node.has(rest.getMatchingProperty())) {
            node = node.path(rest.getMatchingProperty());
            rest = rest.tail();
        }
        String detour = SpecNodes.text(node.path("$ref"));
        String remainder = (detour.contains("#") ? "" : "#") + rest.toString().replace("%", "%25");
        return detour.isEmpty() ? Optional.empty() : locate(detour + remainder, file, detours + 1, false);
    }

    /** An address may be a schema's {@code $id} or, as early Swagger tools wrote it, a schema's bare name. */
    private static Optional<String> byName(SpecFile file, String address, String fragment) {
        return file.identified(address)
                .flatMap(schema -> within(file, schema, fragment))
                .or(() -> file.find("/definitions/" + SpecFile.token(address) + fragment))
                .or(() -> file.find("/components/schemas/" + SpecFile.token(address) + fragment));
    }

    private static Optional<String> within(SpecFile file, String schema, String fragment) {
        boolean isPointer = fragment.isEmpty() || fragment.startsWith("/");
        return file.find(isPointer ? schema + fragment : fragment);
    }

    private Optional<String> dangling(String reference) {
        flaws.add(Flaw.DANGLING_REFERENCE, reference);
        return Optional.empty();
    }
}
