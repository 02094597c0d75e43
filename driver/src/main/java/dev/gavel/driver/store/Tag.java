package dev.gavel.driver.store;

/**
 * The first byte of each node of an encoded image.
 *
 * <p>An image is a pool of nodes, then the four-byte offset of each, then their count. A node
 * refers to earlier nodes by index, as variable-length integers; equal nodes are stored once, and
 * the last is the root.
 */
final class Tag {
  static final int NULL = 0;
  static final int BOOLEAN = 1;
  static final int INTEGER = 2;
  static final int LONG = 3;
  static final int DOUBLE = 4;
  static final int CHARACTER = 5;
  static final int BIG_INTEGER = 6;
  static final int STRING = 7;
  static final int LIST = 8;
  static final int SET = 9;
  static final int MAP = 10;
  static final int ENUM = 11;
  static final int RECORD = 12;

  private Tag() {}
}
