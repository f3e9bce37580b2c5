package dev.dashbot.codegen.writer;

import dev.dashbot.codegen.call.Call;
import java.util.Set;

/** The habits of OkHttp, which Java and Kotlin share. */
final class OkHttp {
    static final String ARTIFACT = "com.squareup.okhttp3:okhttp:4.12.0";

    private OkHttp() {}

    /** It refuses these methods without a body. */
    static Call withRequiredBody(Call call) {
        boolean isRequired =
                Set.of("POST", "PUT", "PATCH", "PROPPATCH", "REPORT").contains(call.method());
        return isRequired ? call.withAtLeastEmptyBody() : call;
    }

    /** The method of its headers' builder that takes the header. */
    static String adder(Call.Header header) {
        return header.value().isAscii() ? "add" : "addUnsafeNonAscii";
    }
}
