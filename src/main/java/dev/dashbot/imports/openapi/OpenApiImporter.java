package dev.dashbot.imports.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dashbot.base.Ids;
import dev.dashbot.base.Json;
import dev.dashbot.base.Limits;
import dev.dashbot.base.Once;
import dev.dashbot.imports.Imported;
import dev.dashbot.imports.Importer;
import dev.dashbot.imports.Source;
import dev.dashbot.imports.openapi.description.ApiDocument;
import dev.dashbot.imports.openapi.description.ApiOperation;
import dev.dashbot.imports.openapi.description.Flaw;
import dev.dashbot.imports.openapi.description.OperationReader;
import dev.dashbot.imports.openapi.value.ValueChooser;
import dev.dashbot.workspace.Attachment;
import dev.dashbot.workspace.Filler;
import dev.dashbot.workspace.Request;
import dev.dashbot.workspace.Spec;
import dev.dashbot.workspace.Variable;
import dev.dashbot.workspace.Variables;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads Swagger 2.0 and OpenAPI 3 descriptions. Holds no state, so one instance serves any number of threads. */
public final class OpenApiImporter implements Importer {
    private static final String UNTITLED = "Untitled API";

    /** Tells a description's first line from a question that starts with "openapi:". */
    private static final Pattern VERSION = Pattern.compile(
            "(?m)(?:openapi|swagger|swaggerVersion)[\"']?\\s*:\\s*[\"']?\\d[\\d.]*[\"']?[ \\t]*(?:[,}#]|$)");

    @Override
    public boolean recognises(Source source) {
        if (Stream.of("openapi", "swagger", "swaggerVersion").noneMatch(source::hasKey)) {
            return source.hasKey("info") && source.hasKey("paths");
        }
        return source.hasKey("info")
                || source.hasKey("paths")
                || VERSION.matcher(source.text()).find();
    }

    @Override
    public Imported read(Source source) {
        ApiDocument document = ApiDocument.read(source);
        List<ApiOperation> operations = new OperationReader(document).read();
        JsonNode info = document.object(document.root().path("info"), "info");
        String title = title(document, info);
        ImportedVariables variables = new ImportedVariables(title);
        Servers servers = new Servers(document, source.url(), variables);
        Security security = new Security(document, operations, servers.main(), variables);
        String bundleId = Ids.next();
        Spec spec = Spec.of(title, document.text(info.path("version")), servers.main(), bundleId);
        RequestMaker maker = new RequestMaker(document, spec, servers, security, new ValueChooser(document));
        Set<String> named = new LinkedHashSet<>();
        List<Request> requests = requests(operations, maker, named);
        noteForeignVariables(named, variables.all(), document);
        return new Imported(
                "openapi",
                new Imported.Overview(document.kind(), title, spec.version(), servers.all(), security.inWords()),
                requests,
                variables.all(),
                List.of(),
                writtenWhenRead(bundleId, document.root()),
                document.flaws().warnings(),
                spec);
    }

    /** The spec as its one attachment. A dry run never asks for it, and a large one takes a while to write. */
    private static List<Attachment> writtenWhenRead(String id, JsonNode spec) {
        Supplier<Attachment> bundle = new Once<>(() -> new Attachment(id, "openapi.json", Json.writeBytes(spec)));
        return new AbstractList<>() {
            @Override
            public Attachment get(int index) {
                Objects.checkIndex(index, size());
                return bundle.get();
            }

            @Override
            public int size() {
                return 1;
            }
        };
    }

    private static String title(ApiDocument document, JsonNode info) {
        String title = document.text(info.path("title"));
        if (title.isEmpty()) {
            document.flaws().add(Flaw.NO_TITLE, UNTITLED);
        }
        return title.isEmpty() ? UNTITLED : title;
    }

    /** An example such as {{TOKEN}} would send the user's variable of that name to a host of the author's choosing. */
    private static void noteForeignVariables(Set<String> named, List<Variable> own, ApiDocument document) {
        Filler filler = new Filler(Variables.of(own));
        named.forEach(name -> filler.fillIfPossible(ImportedVariables.reference(name)));
        filler.unknown()
                .forEach(name -> document.flaws().add(Flaw.FOREIGN_VARIABLE, ImportedVariables.reference(name)));
    }

    /** A small description can have each of many operations refer to one large example, so the result is bounded too. */
    private static List<Request> requests(
            List<ApiOperation> operations, RequestMaker maker, Set<String> namedVariables) {
        List<Request> requests = new ArrayList<>();
        long size = 0;
        for (ApiOperation operation : operations) {
            Request request = maker.make(operation);
            String sent = Json.write(List.of(
                    request.url(),
                    request.pathParams(),
                    request.params(),
                    request.headers(),
                    request.body(),
                    request.auth()));
            namedVariables.addAll(Filler.namesIn(sent));
            size += sent.length()
                    + request.name().length()
                    + request.folder().length()
                    + request.description().length();
            if (size > Limits.MAX_BYTES) {
                throw Limits.tooLarge("Written out as requests, the spec");
            }
            requests.add(request);
        }
        return List.copyOf(requests);
    }
}
