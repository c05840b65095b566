export const HELP = `rakujs compiles Raku to JavaScript.

Usage:
  rakujs [run] [OPTION]... FILE [ARG]...   run a program; - reads it from standard input
  rakujs [run] [OPTION]... -e CODE [ARG]...
  rakujs                                   start the REPL
  rakujs build [OPTION]... [ENTRY]...      write ES modules; without an entry, those of META6.json
  rakujs check [-I DIR]... FILE...         report errors without running
  rakujs types [-I DIR]... FILE...         write declarations beside modules that a bundler imports
  rakujs playground [--port N]             serve the in-browser editor on this computer
  rakujs playground -o DIR                 write it out, to be hosted anywhere

Options for running:
  -I DIR           look for modules in DIR, before RAKULIB and installed modules
  -M MODULE        use MODULE first
  -c               check the syntax only
  -n, -p           run once for each line of input; -p also prints $_
  --target=js      print the JavaScript instead of running it
  --optimize=off   compile every construct in its general form
  --doc[=NAME]     print the program's Pod, as text or with Pod::To::NAME

Options for building:
  -I DIR           look for modules in DIR
  -o, --out DIR    the output folder (default: dist)
  --bundle         one tree-shaken file for each entry
  --minify         shrink the output
  --analyze        with --bundle, show what takes the space and why
  --ints KIND      give JavaScript each Int as a "number" or as a "bigint"
  -w, --watch      rebuild when a source changes

  -h, --help       show this text
  -v, --version    show the version
`;
