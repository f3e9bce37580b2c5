package dev.dashbot.store;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Token;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.statement.Query;

/** The cached OAuth 2 tokens, each sealed whole. One that a lost key sealed counts as absent. */
public final class TokenTable {
    private final Tables tables;

    TokenTable(Tables tables) {
        this.tables = tables;
    }

    public Optional<Token> find(String id) {
        return tables.handle()
                .select("SELECT document FROM tokens WHERE id = ?", id)
                .mapTo(String.class)
                .findOne()
                .flatMap(this::open);
    }

    public Token get(String id) {
        return find(id).orElseThrow(() -> Problem.notFound("token", id));
    }

    public Page<Token> list(Page.Range range) {
        Query query = tables.handle()
                .createQuery("SELECT seq, document FROM tokens WHERE seq > :after ORDER BY seq LIMIT :limit")
                .bind("after", range.after().orElse(0));
        Page<Optional<Token>> page = Page.of(query, range, this::open);
        return new Page<>(page.items().stream().flatMap(Optional::stream).toList(), page.next());
    }

    /** Every access token and refresh token, for masking. */
    public List<String> secrets() {
        return tables.handle().select("SELECT document FROM tokens").mapTo(String.class).list().stream()
                .flatMap(document -> open(document).stream())
                .flatMap(token -> token.secrets().stream())
                .filter(secret -> !secret.isEmpty())
                .toList();
    }

    /** Adds the token, or replaces the one with its id. */
    public Token put(Token token) {
        tables.handle()
                .execute(
                        "INSERT INTO tokens (id, seq, document) VALUES (?, ?, ?) ON CONFLICT (id) DO UPDATE SET document = excluded.document",
                        token.id(),
                        tables.nextSeq("tokens"),
                        tables.sealer().seal(Json.write(token)));
        tables.change().touched(Kind.TOKEN, token.id());
        return token;
    }

    /** Gives the change's id. */
    public String delete(String id) {
        if (tables.handle().execute("DELETE FROM tokens WHERE id = ?", id) == 0) {
            throw Problem.notFound("token", id);
        }
        tables.change().touched(Kind.TOKEN, id);
        return tables.changeId();
    }

    private Optional<Token> open(String sealed) {
        return tables.sealer().open(sealed).map(document -> Json.read(document, Token.class));
    }
}
