packages:
  - packages/*
  - runtime-js
