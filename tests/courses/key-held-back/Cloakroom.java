// with checks
// Two arrays kept as mutually inverse permutations of pegs and tickets.
public class Cloakroom {
    int[] pegOf, ticketAt;
    /*@ invariant pegOf != ticketAt && pegOf.length == ticketAt.length;
      @ invariant (\forall int t; 0 <= t && t < pegOf.length;
      @              0 <= pegOf[t] && pegOf[t] < pegOf.length && ticketAt[pegOf[t]] == t);
      @*/

    /*@ normal_behavior
      @ requires n >= 0;
      @ ensures pegOf.length == n && (\forall int t; 0 <= t && t < n; pegOf[t] == t);
      @*/
    Cloakroom(int n) { // proved
        pegOf = new int[n];
        ticketAt = new int[n];
        /*@ loop_invariant 0 <= i && i <= n;
          @ loop_invariant (\forall int t; 0 <= t && t < i; pegOf[t] == t && ticketAt[t] == t);
          @ assignable pegOf[*], ticketAt[*];
          @ decreases n - i;
          @*/
        for (int i = 0; i < n; i++) {
            pegOf[i] = i;
            ticketAt[i] = i;
        }
    }

    /*@ normal_behavior
      @ requires 0 <= s && s < pegOf.length && 0 <= t && t < pegOf.length;
      @ ensures pegOf[s] == \old(pegOf[t]) && pegOf[t] == \old(pegOf[s]);
      @ assignable pegOf[s], pegOf[t], ticketAt[*];
      @*/
    void rehang(int s, int t) { // proved
        int p = pegOf[s], q = pegOf[t];
        pegOf[s] = q;
        pegOf[t] = p;
        ticketAt[q] = s;
        ticketAt[p] = t;
    }

    /*@ normal_behavior
      @ requires 0 <= s && s < pegOf.length && 0 <= t && t < pegOf.length;
      @ ensures \result <==> s == t;
      @*/
    /*@ pure @*/ boolean samePeg(int s, int t) { // proved
        return pegOf[s] == pegOf[t];
    }
}
