package dev.dashbot.cases;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.dashbot.secret.Masker;
import dev.dashbot.workspace.Auth;
import dev.dashbot.workspace.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A case as its card shows it, with no credential.
 *
 * @param result that of its latest run
 */
public record ShownCase(
        String name,
        Case.Kind kind,
        String curl,
        int expectStatus,
        List<Integer> accepts,

        @JsonInclude(JsonInclude.Include.NON_NULL) @JsonSetter(nulls = Nulls.SET) @Nullable
        Result result) {

    /** {@code status} and {@code timeMs} are null where no response came. */
    public record Result(
            boolean passed,
            @JsonSetter(nulls = Nulls.SET) @Nullable Integer status,
            @JsonSetter(nulls = Nulls.SET) @Nullable Double timeMs,
            String detail) {}

    public static ShownCase of(Case made, Auth inherited, Masker masker) {
        Request effective = made.request().withEffectiveAuth(inherited);
        return new ShownCase(
                masker.mask(made.name()),
                made.kind(),
                Curl.of(masker.sparing(Credentials.WRONG).mask(effective)),
                made.accepts().get(0),
                made.accepts(),
                null);
    }

    public ShownCase with(Result latest) {
        return new ShownCase(name, kind, curl, expectStatus, accepts, latest);
    }
}
