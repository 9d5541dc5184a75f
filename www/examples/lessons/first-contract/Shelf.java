class Shelf {
    int books;

    /*@ normal_behavior
      @ requires true;
      @ ensures books == \old(books) - count;
      @ ensures books >= 0;
      @ assignable books;
      @*/
    void lend(int count) {
        books = books - count;
    }

    /*@ normal_behavior
      @ requires books >= 0;
      @ ensures books == 0;
      @ assignable books;
      @*/
    void lendAll() {
        lend(books);
    }
}
