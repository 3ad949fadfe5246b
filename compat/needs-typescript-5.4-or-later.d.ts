// Older compilers are sent here. They report that this file is not a module, and so show its name,
// in place of the many errors that the real declarations would give them.
