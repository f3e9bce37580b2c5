package dev.dashbot.explain;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a page stands, by the numbers in the body, the headers and the query.
 *
 * @param size how many items it has
 * @param isFromZero whether pages are counted from 0
 */
record Position(
        long size,
        Optional<Long> page,
        Optional<Long> pages,
        Optional<Long> offset,
        Optional<Long> limit,
        Optional<Long> total,
        boolean isFromZero) {
    static final Pattern PAGE = Pattern.compile("(?i)(?:current_?)?page(?:_?(?:number|num|no|index)|\\[number])?");
    static final Pattern OFFSET = Pattern.compile("(?i)\\$?(?:offset|skip)|start(?:_?(?:at|index))?|page\\[offset]");

    private static final Pattern PAGES = Pattern.compile("(?i)(?:total|last|nb|num)_?pages?");

    /** A book has these too, so they count only beside a page number. */
    private static final Pattern BARE_PAGES = Pattern.compile("(?i)pages|page_?count");

    private static final Pattern LIMIT =
            Pattern.compile("(?i)limit|per_?page|page_?size|size|\\$top|max_?results|page\\[(?:size|limit)]");
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)total(?:_?(?:count|items|results|elements|records|entries|size))?|@odata\\.count|nbHits");
    private static final Pattern PAGE_IN_LINK = Pattern.compile("[?&]page=(\\d+)");
    private static final Pattern COUNT = Pattern.compile("count");
    private static final Pattern NEXT = Pattern.compile("next");

    /** Spring's name for the page, which it counts from 0. */
    private static final Pattern NUMBER = Pattern.compile("number");

    static Position of(Subject subject, OuterValues outer) {
        NextCall query = new NextCall(subject);
        Optional<Long> pages = outer.number(PAGES)
                .or(() -> outer.number(PAGE).flatMap(own -> outer.number(BARE_PAGES)))
                .or(() -> header(subject, "X-Total-Pages", "X-WP-TotalPages"))
                .or(() -> lastPage(subject));
        Optional<Long> fromZero = pages.flatMap(known -> outer.number(NUMBER));
        Optional<Long> page = fromZero.or(() -> outer.number(PAGE))
                .or(() -> header(subject, "X-Page"))
                .or(() -> query.number(PAGE));
        Optional<Long> offset = outer.number(OFFSET).or(() -> query.number(OFFSET));
        Optional<Long> limit = outer.number(LIMIT).or(() -> query.number(LIMIT));
        // An order has a list and a total too, so a bare "total" counts only beside another sign of paging.
        boolean isPaged = page.isPresent() || pages.isPresent() || offset.isPresent() || limit.isPresent();
        Optional<Long> total = outer.find(TOTAL)
                .filter(entry -> isPaged || !subject.sketch().has("id"))
                .flatMap(entry -> OuterValues.parse(entry.text()))
                .or(() -> outer.find(NEXT).flatMap(link -> outer.number(COUNT)))
                .or(() -> header(subject, "X-Total-Count", "X-Total", "X-WP-Total"));
        long size = subject.mainList().map(Subject::size).orElse(0L);
        return new Position(
                size, page, pages, offset, limit, total, fromZero.isPresent() || page.equals(Optional.of(0L)));
    }

    /** Whether an entry that may be a cursor is only the page's own offset. */
    static boolean isPlace(OuterValues.Entry entry) {
        return OFFSET.matcher(entry.key()).matches()
                && OuterValues.parse(entry.text()).isPresent();
    }

    /** Such as "This is page 1 of 5, with 20 of 93 items."; empty if nothing is known. */
    String describe() {
        Optional<String> share = total.filter(all -> size > 0 && all > size)
                .map(all -> Words.number(size) + " of " + Words.count(all, "item"));
        if (page.isEmpty() && (pages.isEmpty() || offset.isPresent())) {
            return share.map(part -> "This one has " + part + ".").orElse("");
        }
        return "This is page " + Words.number(ordinal())
                + pages.map(all -> " of " + Words.number(all)).orElse("")
                + share.map(part -> ", with " + part).orElse("")
                + ".";
    }

    boolean isLast() {
        return (page.isPresent() || offset.isPresent()) && (pages.isPresent() || total.isPresent()) && !hasMore();
    }

    boolean isFull() {
        return size > 1 && total.isEmpty() && limit.equals(Optional.of(size));
    }

    Optional<String> nextCall(NextCall next) {
        return hasMore() ? step(next).or(() -> Optional.of(next.unknown())) : Optional.empty();
    }

    Optional<String> step(NextCall next) {
        boolean countsPages =
                (page.isPresent() || pages.isPresent()) && next.number(OFFSET).isEmpty();
        if (countsPages || (offset.isEmpty() && next.takes(PAGE))) {
            return Optional.of(next.with(PAGE, "page", Long.toString(page.orElse(1L) + 1)));
        }
        return offset.isPresent() || next.takes(OFFSET)
                ? Optional.of(next.with(OFFSET, "offset", Long.toString(offset.orElse(0L) + size)))
                : Optional.empty();
    }

    private boolean hasMore() {
        if (pages.isPresent()) {
            return ordinal() < pages.get();
        }
        double before = offset.map(Long::doubleValue).orElse((ordinal() - 1.0) * limit.orElse(size));
        return size > 0 && total.filter(all -> before + size < all).isPresent();
    }

    private long ordinal() {
        return page.map(number -> isFromZero ? number + 1 : number).orElse(1L);
    }

    private static Optional<Long> lastPage(Subject subject) {
        return Links.find(subject, "last").stream()
                .flatMap(link -> PAGE_IN_LINK.matcher(link).results())
                .flatMap(number -> OuterValues.parse(number.group(1)).stream())
                .findFirst();
    }

    private static Optional<Long> header(Subject subject, String... names) {
        return Stream.of(names)
                .flatMap(name -> subject.header(name).flatMap(OuterValues::parse).stream())
                .findFirst();
    }
}
