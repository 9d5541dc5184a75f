class Kettle {
  int degrees;

  // This contract has three gaps, filled by defs.
  /*@ normal_behavior
    @   requires_abs heatPre;
    @   ensures_abs heatPost;
    @   assignable_abs heatFrame;
    @   def heatPre = degrees < 100;
    @   def heatPost = degrees == \old(degrees) + 10;
    @   def heatFrame = degrees;
    @*/
  void heat() {
    degrees = degrees + 10;
  }

  // Its proof is built once, around heat's gaps.
  /*@ normal_behavior
    @   requires degrees == 80 || degrees == 90;
    @   ensures degrees == 100;
    @*/
  void boil() {
    if (degrees < 90) {
      heat();
    }
    heat();
  }
}
