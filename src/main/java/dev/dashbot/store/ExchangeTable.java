package dev.dashbot.store;

import dev.dashbot.base.Json;
import dev.dashbot.base.Problem;
import dev.dashbot.workspace.Exchange;
import dev.dashbot.workspace.ExchangeSummary;
import dev.dashbot.workspace.Request;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The history of sends. */
public final class ExchangeTable {
    private final Tables tables;

    ExchangeTable(Tables tables) {
        this.tables = tables;
    }

    /** {@code request} is as it was stored for this send. A response that holds credentials, the {@code echoes}, is sealed. */
    public Exchange add(Request request, Exchange exchange, byte[] body, Set<String> echoes) {
        boolean isSealed = !echoes.isEmpty();
        String document = isSealed ? tables.json().writeSealing(exchange, "response") : Json.write(exchange);
        tables.handle()
                .execute(
                        "INSERT INTO exchanges (id, seq, request_id, document, echoes, request, summary) VALUES (?, ?, ?, ?, ?, ?, ?)",
                        exchange.id(),
                        tables.nextSeq("exchanges"),
                        exchange.requestId(),
                        document,
                        tables.sealer().seal(Json.write(echoes)),
                        tables.sealer().seal(Json.write(request)),
                        Json.write(ExchangeSummary.of(exchange)));
        tables.handle()
                .execute(
                        "INSERT INTO response_bodies (exchange_id, sealed, content) VALUES (?, ?, ?)",
                        exchange.id(),
                        isSealed,
                        isSealed ? tables.sealer().seal(body) : body);
        tables.change().touched(Kind.EXCHANGE, exchange.id());
        return exchange;
    }

    /** Newest first. */
    public Page<Exchange> list(String requestId, Page.Range range) {
        return page("document", requestId, range, document -> tables.json().read(document, Exchange.class));
    }

    /** Newest first. Only a send from before summaries were kept has its response read. */
    public Page<ExchangeSummary> summaries(String requestId, Page.Range range) {
        return page(
                "COALESCE(summary, id)",
                requestId,
                range,
                summaryOrId -> summaryOrId.startsWith("{")
                        ? Json.read(summaryOrId, ExchangeSummary.class)
                        : ExchangeSummary.of(get(summaryOrId)));
    }

    /** Throws a {@link Problem} if there is none. */
    public Exchange get(String id) {
        return tables.handle()
                .select("SELECT document FROM exchanges WHERE id = ?", id)
                .mapTo(String.class)
                .findOne()
                .map(document -> tables.json().read(document, Exchange.class))
                .orElseThrow(() -> Problem.notFound("exchange", id));
    }

    /** Deletes it with its body, for good, and gives 1. Throws a {@link Problem} if there is none. */
    public int delete(String id) {
        int deleted = tables.handle().execute("DELETE FROM exchanges WHERE id = ?", id);
        if (deleted == 0) {
            throw Problem.notFound("exchange", id);
        }
        tables.change().touched(Kind.EXCHANGE, id);
        return deleted;
    }

    /** Deletes a request's sends for good, and gives their number. */
    public int clear(String requestId) {
        tables.handle()
                .select("SELECT id FROM exchanges WHERE request_id = ?", requestId)
                .mapTo(String.class)
                .forEach(id -> tables.change().touched(Kind.EXCHANGE, id));
        return tables.handle().execute("DELETE FROM exchanges WHERE request_id = ?", requestId);
    }

    /** The request as it was stored for that send; empty if it was not kept, or a lost key sealed it. */
    public Optional<Request> request(String id) {
        return tables.handle()
                .select("SELECT request FROM exchanges WHERE id = ? AND request IS NOT NULL", id)
                .mapTo(String.class)
                .findOne()
                .flatMap(tables.sealer()::open)
                .map(json -> Json.read(json, Request.class));
    }

    /** The credentials that the exchange's response holds; none if it was deleted. */
    public List<String> echoes(String id) {
        return List.of(Json.read(
                tables.handle()
                        .select("SELECT echoes FROM exchanges WHERE id = ?", id)
                        .mapTo(String.class)
                        .findOne()
                        .flatMap(tables.sealer()::open)
                        .orElse("[]"),
                String[].class));
    }

    /** Roughly, in bytes, without reading the body; 0 if there is none. */
    public long bodySize(String id) {
        return tables.handle()
                .select("SELECT LENGTH(content) FROM response_bodies WHERE exchange_id = ?", id)
                .mapTo(Long.class)
                .findOne()
                .orElse(0L);
    }

    /** All of the response body that was kept, decompressed. */
    public byte[] body(String id) {
        return tables.handle()
                .select("SELECT sealed, content FROM response_bodies WHERE exchange_id = ?", id)
                .map((row, context) -> row.getBoolean("sealed")
                        ? tables.sealer().open(row.getBytes("content")).orElse(new byte[0])
                        : row.getBytes("content"))
                .findOne()
                .orElseThrow(() -> Problem.notFound("exchange", id));
    }

    private <T> Page<T> page(String column, String requestId, Page.Range range, Function<String, T> parse) {
        String sql =
                "SELECT seq, %s AS document FROM exchanges WHERE request_id = :request AND seq < :after ORDER BY seq DESC LIMIT :limit"
                        .formatted(column);
        return Page.of(
                tables.handle()
                        .createQuery(sql)
                        .bind("request", requestId)
                        .bind("after", range.after().orElse(Long.MAX_VALUE)),
                range,
                parse);
    }
}
