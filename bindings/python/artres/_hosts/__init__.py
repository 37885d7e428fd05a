"""One module for each library of polynomials. Each is loaded when its first object comes."""
