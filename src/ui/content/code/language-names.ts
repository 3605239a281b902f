// Each list has groups between commas: highlight.js's name for a grammar, and then others for it.

/** Every grammar outside the common set, which can say what it is called only once it is loaded. */
export const otherGrammars = `
1c, abnf, accesslog, actionscript as, ada adb ads, angelscript asc, apache apacheconf,
applescript osascript, arcade, arduino ino, armasm arm, asciidoc adoc, aspectj, autohotkey ahk,
autoit, avrasm, awk, axapta x++, basic, bnf, brainfuck bf, cal, capnproto capnp, ceylon,
clean icl dcl, clojure clj edn cljs cljc, clojure-repl, cmake cmake.in,
coffeescript coffee cson iced, coq, cos cls, crmsh crm pcmk, crystal cr, csp, d, dart,
delphi dpr dfm pas pascal, django jinja jinja2 j2, dns bind zone, dockerfile docker containerfile,
dos bat batch cmd, dsconfig, dts, dust dst, ebnf, elixir ex exs, elm, erb, erlang-repl,
erlang erl hrl, excel xlsx xls, fix, flix, fortran f90 f95 f03 f08,
freedesktop desktop systemd service, fsharp fs f# fsx fsi, gams gms, gauss gss, gcode nc,
gherkin feature cucumber, glsl vert frag, gml, golo, gradle, groovy jenkinsfile, haml,
handlebars hbs html.hbs html.handlebars htmlbars mustache, haskell hs lhs, haxe hx, hsp,
http https, hy hylang, inform7 i7, irpf90, isbl, jboss-cli wildfly-cli, julia jl,
julia-repl jldoctest, lasso lassoscript, latex tex sty, ldif, leaf,
lisp el elisp emacs-lisp common-lisp, livecodeserver, livescript ls, llvm ll, lsl,
mathematica mma wl, matlab, maxima, mel, mercury moo, mipsasm mips, mizar, mojolicious, monkey,
moonscript moon, n1ql, nestedtext nt, nginx nginxconf, nim, nix nixos, node-repl, nsis,
ocaml ml mli, openscad scad, oxygene, parser3, pf pf.conf, pgsql postgres postgresql psql plpgsql,
pony, powershell pwsh ps ps1 psm1 psd1 posh, processing pde, profile, prolog, properties,
protobuf proto, puppet pp, purebasic pb pbi, q k kdb, qml qt, reasonml re, rib,
roboconf graph instances, routeros mikrotik, rsl, ruleslanguage, sas, scala sbt,
scheme scm racket rkt, scilab sci, smali, smalltalk st, sml, sqf, stan stanfuncs, stata do ado,
step21 p21 step stp, stylus styl, subunit, taggerscript, tap, tcl tk, thrift, tp, twig craftcms,
vala, vbscript vbs, vbscript-html, verilog v sv svh systemverilog, vhdl vhd, vim viml vimscript,
wren, x86asm asm nasm assembly, xl tao, xquery xpath xq xqm, zephir zep`;

/** Names and extensions that the common grammars do not know as their own. */
export const commonGrammars = `
bash ksh ash dash fish shellscript shell-script env dotenv, cpp cu cuh ipp tpp inl, csharp csx,
diff udiff, ini cfg conf editorconfig gitconfig, javascript node es6 ecmascript,
json jsonl ndjson jsonlines geojson ipynb webmanifest har, makefile gnumakefile, markdown mdx rmd,
objectivec m objective-c, php phtml, plaintext plain,
python python2 python3 py2 py3 pyi pyw starlark bzl, ruby rake ru, scss sass,
shell shell-session sh-session bash-session terminal, sql mysql sqlite tsql plsql, vbnet vba,
wasm wat, xml htm vue svelte astro xslt xaml csproj`;

/** Files that are known by their whole name, in lower case. */
export const fileNames = `
apache .htaccess httpd.conf,
bash .bashrc .bash_profile .bash_aliases .profile .zshrc .zshenv .zprofile .env .envrc pkgbuild,
cmake cmakelists.txt, dockerfile dockerfile containerfile, groovy jenkinsfile,
ini .editorconfig .gitconfig .gitmodules .npmrc cargo.lock poetry.lock uv.lock pipfile,
json .babelrc .eslintrc .prettierrc composer.lock flake.lock pipfile.lock,
makefile makefile gnumakefile, nginx nginx.conf, python build.bazel sconstruct,
ruby gemfile rakefile podfile vagrantfile brewfile, vim .vimrc, yaml .clang-format`;
