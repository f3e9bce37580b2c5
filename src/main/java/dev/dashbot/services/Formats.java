package dev.dashbot.services;

import dev.dashbot.imports.Importers;
import dev.dashbot.imports.archive.ArchiveImporter;
import dev.dashbot.imports.curl.CurlImporter;
import dev.dashbot.imports.har.HarImporter;
import dev.dashbot.imports.insomnia.InsomniaImporter;
import dev.dashbot.imports.openapi.OpenApiImporter;
import dev.dashbot.imports.postman.PostmanImporter;
import java.util.List;

/** The formats that can be imported, for those who read one without a workspace. */
public final class Formats {
    private Formats() {}

    public static Importers all() {
        return new Importers(List.of(
                new ArchiveImporter(),
                new OpenApiImporter(),
                new PostmanImporter(),
                new InsomniaImporter(),
                new HarImporter(),
                new CurlImporter()));
    }
}
