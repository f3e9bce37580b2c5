package dev.dashbot.diagnose.header;

import dev.dashbot.diagnose.inquiry.Inquiry;
import dev.dashbot.diagnose.inquiry.Rule;
import dev.dashbot.workspace.Body;

/** A copied Content-Encoding says that a body of plain text is compressed. */
final class FalseEncoding implements Rule {
    @Override
    public void examine(Inquiry inquiry) {
        if (inquiry.reaction().is(400, 415, 422, 500) && !(inquiry.request().body() instanceof Body.File)) {
            inquiry.setup()
                    .header("Content-Encoding")
                    .filter(encoding -> !encoding.equalsIgnoreCase("identity")
                            && inquiry.setup().hasBody())
                    .ifPresent(encoding -> inquiry.fix(
                            "content_encoding",
                            "`Content-Encoding` says that the body is packed as %s, but it goes out as it is. Drop the header."
                                    .formatted(inquiry.quote(encoding)),
                            inquiry.setup().withHeaderOff("Content-Encoding")));
        }
    }
}
