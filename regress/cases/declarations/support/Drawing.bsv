import Shapes::*;
export Shapes::*;
export canvas;

Integer canvas = origin + 10;
