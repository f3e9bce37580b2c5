package dev.dashbot.explain;

import dev.dashbot.base.Json;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Whether the body is one page of several, and the call that gets the next. */
final class Pagination implements Point {
    private static final Pattern NEXT_LINK =
            Pattern.compile("(?i)(?:@?odata\\.|__)?next(?:_?page|_?records)?_?(?:link|url|uri|href)?");
    private static final Pattern CURSOR = Pattern.compile(
            "(?i)next_?(?:page_?)?(?:cursor|token|marker)|(?:next_?)?continuation(?:_?token)?|next(?:_?page)?|after|cursor|offset");
    private static final Pattern END_CURSOR = Pattern.compile("endCursor");
    private static final Pattern HAS_MORE =
            Pattern.compile("(?i)has_?(?:more|next)(?:_?(?:pages?|results|items))?|more|is_?truncated");

    @Override
    public List<Remark> about(Subject subject) {
        if (!subject.isAccepted()) {
            return List.of();
        }
        OuterValues outer = new OuterValues(subject.listAtIssue().isPresent() ? subject.sketch() : Json.object());
        Position position = Position.of(subject, outer);
        NextCall next = new NextCall(subject);
        Optional<OuterValues.Entry> flag =
                outer.find(HAS_MORE).filter(entry -> entry.value().isBoolean());
        if (flag.filter(OuterValues.Entry::isBlank).isPresent()) {
            return last(position, subject.quote(flag.get().path()) + " is false");
        }
        Optional<OuterValues.Entry> link = outer.find(NEXT_LINK);
        Optional<OuterValues.Entry> cursor =
                outer.find(CURSOR).filter(entry -> !entry.value().isBoolean() && !Position.isPlace(entry));
        Optional<String> call = Links.find(subject, "next")
                .or(() -> link.filter(OuterValues.Entry::isLink).map(OuterValues.Entry::text))
                .map(next::following)
                .or(() ->
                        outer.find(END_CURSOR).filter(entry -> !entry.isBlank()).map(next::afterEndCursor))
                .or(() -> cursor.filter(entry -> !entry.isBlank()).map(next::withCursor))
                .or(() -> position.nextCall(next));
        if (call.isPresent() || flag.isPresent()) {
            return Remark.one(
                    "pagination",
                    Words.sentences("There are more pages.", position.describe()),
                    "For the next page, " + call.orElseGet(next::afterLastItem) + ".");
        }
        return cursor.or(() -> link)
                .filter(OuterValues.Entry::isBlank)
                .map(entry -> subject.quote(entry.path()) + " is empty")
                .or(() -> Links.find(subject, "prev").map(previous -> "the Link header has no `next`"))
                .or(() -> Optional.of("").filter(reason -> position.isLast()))
                .map(reason -> last(position, reason))
                .orElseGet(() -> full(position, next));
    }

    private static List<Remark> last(Position position, String reason) {
        return Remark.one(
                "pagination",
                Words.sentences(
                        "There are no more pages" + (reason.isEmpty() ? "." : ", since " + reason + "."),
                        position.describe()));
    }

    private static List<Remark> full(Position position, NextCall next) {
        if (!position.isFull()) {
            return List.of();
        }
        return Remark.one(
                "pagination",
                "The list is exactly as long as the limit, so there may be more.",
                position.step(next).map(call -> "To see, " + call + ".").orElse(""));
    }
}
