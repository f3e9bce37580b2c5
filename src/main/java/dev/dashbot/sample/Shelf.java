package dev.dashbot.sample;

import java.util.ArrayList;
import java.util.List;

/** The bookshop's books, in memory. Safe for many threads. */
final class Shelf {
    record Book(int id, String title, String author, int year) {}

    private static final List<Book> STOCK = List.of(
            new Book(1, "Pride and Prejudice", "Jane Austen", 1813),
            new Book(2, "Frankenstein", "Mary Shelley", 1818),
            new Book(3, "Moby-Dick", "Herman Melville", 1851),
            new Book(4, "Middlemarch", "George Eliot", 1871),
            new Book(5, "The Time Machine", "H. G. Wells", 1895),
            new Book(6, "Dracula", "Bram Stoker", 1897),
            new Book(7, "The War of the Worlds", "H. G. Wells", 1898));

    /** Past this, the oldest book that was added makes room, so that no loop of requests fills the memory. */
    static final int MOST_BOOKS = 100;

    private final List<Book> books = new ArrayList<>(STOCK);
    private int lastId = STOCK.size();

    synchronized List<Book> all() {
        return List.copyOf(books);
    }

    synchronized Book add(String title, String author, int year) {
        if (books.size() == MOST_BOOKS) {
            books.remove(STOCK.size());
        }
        lastId++;
        Book book = new Book(lastId, title, author, year);
        books.add(book);
        return book;
    }
}
