package dev.dashbot.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dashbot.base.Ids;
import dev.dashbot.base.Json;
import dev.dashbot.base.Resources;
import dev.dashbot.sample.Reply.Fault;
import dev.dashbot.sample.Shelf.Book;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The API that {@code sample/openapi.json} describes. */
final class Bookshop {
    private record Route(String method, String pathPattern, Function<Call, Reply> answer) {}

    private record BookPage(
            List<Book> items, int page, int total, @Nullable String next) {}

    private record Order(int id, int bookId, String status) {}

    private static final int MOST_PER_PAGE = 50;
    private static final int LONGEST_TEXT = 200;

    private final Shelf shelf = new Shelf();
    private final String token = Ids.next();
    private final List<Route> routes = List.of(
            new Route("GET", "/books", this::list),
            new Route("POST", "/books", this::create),
            new Route("GET", "/books/[^/]+", call -> withBook(call, book -> Reply.json(200, book))),
            new Route("GET", "/books/[^/]+/cover", call -> withBook(call, book -> file("cover.png", "image/png"))),
            new Route("GET", "/authors", call -> authors()),
            new Route("GET", "/catalogue", this::catalogue),
            new Route("GET", "/bestsellers", this::bestsellers),
            new Route("POST", "/login", this::login),
            new Route("GET", "/orders", this::orders),
            new Route("GET", "/events", call -> events()),
            new Route("GET", "/openapi\\.json", call -> file("openapi.json", "application/json")));

    Reply answer(Call call) {
        List<Route> atPath = routes.stream()
                .filter(route -> call.path().matches(route.pathPattern()))
                .toList();
        if (atPath.isEmpty()) {
            return Reply.problem(404, "There is no such route.");
        }
        String allowed = String.join(", ", atPath.stream().map(Route::method).toList());
        return atPath.stream()
                .filter(route -> route.method().equals(call.method()))
                .findFirst()
                .map(route -> route.answer().apply(call))
                .orElseGet(
                        () -> Reply.problem(405, "The method is not allowed.").withHeader("Allow", allowed));
    }

    private Reply list(Call call) {
        OptionalInt page = call.number("page", 1, Shelf.MOST_BOOKS);
        OptionalInt limit = call.number("limit", 3, MOST_PER_PAGE);
        if (page.isEmpty()) {
            return invalidQuery("page", "must be between 1 and " + Shelf.MOST_BOOKS);
        } else if (limit.isEmpty()) {
            return invalidQuery("limit", "must be between 1 and " + MOST_PER_PAGE);
        }
        List<Book> books = shelf.all();
        int end = page.getAsInt() * limit.getAsInt();
        List<Book> items =
                books.stream().limit(end).skip(end - limit.getAsInt()).toList();
        String next = end < books.size() ? "/books?page=" + (page.getAsInt() + 1) + "&limit=" + limit.getAsInt() : null;
        return Reply.json(200, new BookPage(items, page.getAsInt(), books.size(), next));
    }

    private Reply create(Call call) {
        if (!call.body().isObject()) {
            return Reply.problem(400, "The body must be a JSON object.");
        }
        List<Fault> faults = new ArrayList<>();
        for (String field : List.of("title", "author")) {
            if (call.text(field).isBlank()) {
                faults.add(new Fault(field, "is required"));
            } else if (call.text(field).length() > LONGEST_TEXT) {
                faults.add(new Fault(field, "must be at most " + LONGEST_TEXT + " characters"));
            }
        }
        if (!call.body().path("year").isInt()) {
            faults.add(new Fault("year", call.body().has("year") ? "must be an integer" : "is required"));
        }
        if (!faults.isEmpty()) {
            return Reply.problem(422, "The book is not valid.", faults.toArray(Fault[]::new));
        }
        Book book = shelf.add(
                call.text("title"),
                call.text("author"),
                call.body().path("year").asInt());
        return Reply.json(201, book).withHeader("Location", "/books/" + book.id());
    }

    private Reply withBook(Call call, Function<Book, Reply> answer) {
        String id = call.path().split("/", -1)[2];
        return shelf.all().stream()
                .filter(book -> Integer.toString(book.id()).equals(id))
                .findFirst()
                .map(answer)
                .orElseGet(() -> Reply.problem(404, "There is no such book."));
    }

    private Reply authors() {
        return Reply.json(
                200, shelf.all().stream().map(Book::author).distinct().sorted().toList());
    }

    private Reply catalogue(Call call) {
        return switch (call.query().getOrDefault("sort", "title")) {
            case "title" -> sorted(Comparator.comparing(Book::title));
            case "author" -> sorted(Comparator.comparing(Book::author));
            case "year" -> sorted(Comparator.comparingInt(Book::year));
            default -> invalidQuery("sort", "must be one of: title, author, year");
        };
    }

    private Reply sorted(Comparator<Book> order) {
        return Reply.json(200, shelf.all().stream().sorted(order).toList());
    }

    private Reply bestsellers(Call call) {
        boolean takesJson = call.accept().isEmpty()
                || Stream.of("application/json", "application/*", "*/*").anyMatch(call.accept()::contains);
        return takesJson
                ? Reply.json(200, shelf.all().subList(0, 3))
                : Reply.problem(406, "This is only available as application/json.");
    }

    private Reply login(Call call) {
        boolean isKnown =
                call.text("username").equals("reader") && call.text("password").equals("open-sesame");
        return isKnown
                ? Reply.json(200, Map.of("token", token))
                : Reply.problem(401, "The username or password is wrong.");
    }

    private Reply orders(Call call) {
        if (!call.authorization().equals("Bearer " + token)) {
            return Reply.problem(401, "Send the token that POST /login gives.")
                    .withHeader("WWW-Authenticate", "Bearer");
        }
        return Reply.json(200, List.of(new Order(1, 2, "delivered"), new Order(2, 5, "packed")));
    }

    private Reply events() {
        List<byte[]> events = shelf.all().stream()
                .limit(5)
                .map(book -> ("event: sold\ndata: " + Json.write(book) + "\n\n").getBytes(UTF_8))
                .toList();
        return new Reply(200, Map.of("Content-Type", "text/event-stream"), events);
    }

    private static Reply file(String name, String mediaType) {
        return Reply.of(200, mediaType, Resources.find("sample/" + name).orElseThrow());
    }

    private static Reply invalidQuery(String name, String message) {
        return Reply.problem(400, "The query is not valid.", new Fault(name, message));
    }
}
