// Every name that Raku's core declares, so that parsing never depends on what the runtime implements.
import { coreTerms } from "@rakujs/runtime/generated/names.ts";

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

export const coreTypeNames = words(`
  AST Allomorph Any Array Associative Attribute Awaitable Awaitable::Handle Awaiter Awaiter::Blocking
  Backtrace Backtrace::Frame Bag BagHash Baggy Blob Block Bool Buf CX CallFrame Callable Cancellation
  Capture Channel Code Collation CompUnit CompUnit::DependencySpecification CompUnit::Handle
  CompUnit::Loader CompUnit::PrecompilationDependency CompUnit::PrecompilationDependency::File
  CompUnit::PrecompilationId CompUnit::PrecompilationRepository
  CompUnit::PrecompilationRepository::Default CompUnit::PrecompilationStore
  CompUnit::PrecompilationStore::File CompUnit::PrecompilationStore::FileSystem
  CompUnit::PrecompilationUnit CompUnit::PrecompilationUnit::File CompUnit::Repository
  CompUnit::Repository::AbsolutePath CompUnit::Repository::Distribution CompUnit::Repository::FileSystem
  CompUnit::Repository::Installable CompUnit::Repository::Installation CompUnit::Repository::Locally
  CompUnit::Repository::NQP CompUnit::Repository::Perl5 CompUnit::Repository::Spec
  CompUnit::Repository::Unknown CompUnit::RepositoryRegistry Compiler Complex ComplexStr
  ContainerDescriptor Cool CurrentThreadScheduler Cursor Date DateTime Dateish Deprecation Distribution
  Distribution::Hash Distribution::Locally Distribution::Path Distribution::Resource
  Distribution::Resources Distro Duration EXPORTHOW Encoding Encoding::Builtin Encoding::Decoder
  Encoding::Decoder::Builtin Encoding::Encoder Encoding::Encoder::Builtin
  Encoding::Encoder::TranslateNewlineWrapper Encoding::Registry Endian Enumeration Exception Exceptions
  Exceptions::JSON Failure FatRat FileChangeEvent ForeignCode Grammar HardRoutine Hash Hyper
  HyperConfiguration HyperSeq HyperWhatever IO IO::ArgFiles IO::CatHandle IO::Handle IO::Notification
  IO::Notification::Change IO::Path IO::Path::Cygwin IO::Path::Parts IO::Path::QNX IO::Path::Spec
  IO::Path::Unix IO::Path::Win32 IO::Pipe IO::Socket IO::Socket::Async IO::Socket::Async::ListenSocket
  IO::Socket::Async::Port-Number IO::Socket::INET IO::Spec IO::Spec::Cygwin IO::Spec::QNX IO::Spec::Unix
  IO::Spec::Win32 IO::Special Instant Int IntAttrRef IntLexRef IntPosRef IntStr Iterable IterationBuffer
  Iterator JSONException Junction Kernel Label List Lock Lock::Async Lock::ConditionVariable Lock::Soft
  Macro Map Match Metamodel Metamodel::Archetypes Metamodel::ArrayType Metamodel::AttributeContainer
  Metamodel::BUILDPLAN Metamodel::BaseType Metamodel::BoolificationProtocol Metamodel::C3MRO
  Metamodel::ClassHOW Metamodel::CoercionHOW Metamodel::ConcreteRoleHOW Metamodel::Concretization
  Metamodel::ConcretizationCache Metamodel::Configuration Metamodel::ContainerSpecProtocol
  Metamodel::CurriedRoleHOW Metamodel::DefaultParent Metamodel::DefiniteHOW Metamodel::Documenting
  Metamodel::EnumHOW Metamodel::Explaining Metamodel::Finalization Metamodel::GenericHOW
  Metamodel::GrammarHOW Metamodel::InvocationProtocol Metamodel::LanguageRevision
  Metamodel::MROBasedMethodDispatch Metamodel::MROBasedTypeChecking Metamodel::MetaMethodContainer
  Metamodel::MethodContainer Metamodel::MethodDelegation Metamodel::Mixins Metamodel::ModuleHOW
  Metamodel::MultiMethodContainer Metamodel::MultipleInheritance Metamodel::Naming Metamodel::NativeHOW
  Metamodel::NativeRefHOW Metamodel::Nominalizable Metamodel::PackageHOW Metamodel::ParametricRoleGroupHOW
  Metamodel::ParametricRoleHOW Metamodel::Primitives Metamodel::PrivateMethodContainer
  Metamodel::REPRComposeProtocol Metamodel::RoleContainer Metamodel::RolePunning Metamodel::Stashing
  Metamodel::SubsetHOW Metamodel::Trusting Metamodel::TypePretense Metamodel::Versioning Method
  MethodDispatcher Mix MixHash Mixy Mu MultiDispatcher NFC NFD NFKC NFKD NQPMatchRole NQPdidMATCH Nil Num
  NumAttrRef NumLexRef NumPosRef NumStr Numeric NumericEnumeration NumericStringyEnumeration ObjAt Order
  Pair ParallelSequence Parameter Perl Pod Pod::Block Pod::Block::Code Pod::Block::Comment
  Pod::Block::Declarator Pod::Block::Named Pod::Block::Para Pod::Block::Table Pod::Config Pod::Defn
  Pod::FormattingCode Pod::Heading Pod::Item Pod::Raw Positional PositionalBindFailover PredictiveIterator
  Proc Proc::Async Proc::Async::Pipe Promise PromiseStatus ProtocolFamily ProtocolType Proxy PseudoStash
  QuantHash REPL RaceSeq Raku Rakudo Range Rat RatStr Rational Real Regex Routine Scalar ScalarVAR
  Scheduler SeekType Semaphore Seq Sequence Set SetHash Setty Signal Signature SignedBlob Slang Slip
  SocketType SoftRoutine Stash Str StrAttrRef StrDistance StrLexRef StrPosRef Stringy StringyEnumeration
  Sub Submethod Supplier Supplier::Preserving Supply Systemic Tap Tappable Thread ThreadPoolScheduler
  ThreadPoolScheduler::ThreadPoolAwaiter UInt UIntAttrRef UIntLexRef UIntPosRef Uni UnsignedBlob VM
  ValueObjAt Variable Version WalkList Whatever WhateverCode WrapDispatcher X array atomicint blob16
  blob32 blob64 blob8 buf16 buf32 buf64 buf8 byte int int16 int32 int64 int8 num num32 num64 str uint
  uint16 uint32 uint64 uint8 utf16 utf32 utf8 Rakudo::Internals Rakudo::Internals::JSON Rakudo::Iterator
  Format Formatter Unicode
`);

const coreValueNames = words(`
  BigEndian Broken Empty False FileChanged FileRenamed Inf IterationEnd Kept Less LittleEndian More NaN
  NativeEndian PF_INET PF_INET6 PF_LOCAL PF_MAX PF_UNIX PF_UNSPEC PROTO_TCP PROTO_UDP Planned SIGABRT
  SIGALRM SIGBREAK SIGBUS SIGCHLD SIGCONT SIGEMT SIGFPE SIGHUP SIGILL SIGINFO SIGINT SIGIO SIGKILL SIGPIPE
  SIGPROF SIGPWR SIGQUIT SIGSEGV SIGSTKFLT SIGSTOP SIGSYS SIGTERM SIGTHR SIGTRAP SIGTSTP SIGTTIN SIGTTOU
  SIGURG SIGUSR1 SIGUSR2 SIGVTALRM SIGWINCH SIGXCPU SIGXFSZ SOCK_DGRAM SOCK_MAX SOCK_PACKET SOCK_RAW
  SOCK_RDM SOCK_SEQPACKET SOCK_STREAM Same SeekFromBeginning SeekFromCurrent SeekFromEnd True now time e i pi tau π
  τ 𝑒
`);

const coreRoutineNames = words(`
  EVAL EVALFILE HOW NYI RUN-MAIN VAR WHAT abs acos acosec acosech acosh acotan acotanh all any append asec
  asech asin asinh atan atan2 atanh atomic-add-fetch atomic-assign atomic-dec-fetch atomic-fetch
  atomic-fetch-add atomic-fetch-dec atomic-fetch-inc atomic-fetch-sub atomic-inc-fetch atomic-sub-fetch
  await bag cache callframe callsame callwith cas categorize ceiling chars chdir chmod chomp chop chown
  chr chrs cis classify close comb combinations copy cos cosec cosech cosh cotan cotanh cross deepmap
  defined die dir done duckmap elems emit end exit exp expmod fail fc first flat flip floor full-barrier
  get getc gist goto grep hash head index indices indir is-prime item join keys kv last lastcall lc leave
  lines link list log log10 log2 lsb make map max min minmax mix mkdir move msb next nextcallee nextsame
  nextwith nodemap none not note one open ord ords pair pairs parse-base parse-names permutations pick pop
  prepend print printf proceed produce prompt push put rand redo reduce rename repeated repl return
  return-rw reverse rindex rmdir roll roots rotate round roundrobin run samecase samemark samewith say sec
  sech set shell shift sign signal sin sinh skip sleep sleep-timer sleep-until slip slurp so sort splice
  split sprintf spurt sqrt squish srand subbuf-rw substr substr-rw succeed sum symlink tail take take-rw
  tan tanh tc tclc trim trim-leading trim-trailing truncate uc undefine unimatch uniname uninames uniparse
  uniprop uniprops unique unival univals unlink unpolar unshift val values warn wordcase words zip snip
  snitch
`);

const coreOperatorNames = words(`
  infix:<!=> infix:<!~~> infix:<%%> infix:<%> infix:<&&> infix:<&> infix:<(&)> infix:<(+)> infix:<(-)>
  infix:<(.)> infix:<(==)> infix:<(^)> infix:<(cont)> infix:<(elem)> infix:<(|)> infix:<**> infix:<*>
  infix:<+&> infix:<+> infix:<+^> infix:<+|> infix:<,> infix:<-> infix:<...> infix:<...^> infix:<..>
  infix:<..^> infix:<//> infix:</> infix:<=:=> infix:<===> infix:<==> infix:<=> infix:<=~=> infix:<=~>
  infix:<?&> infix:<?^> infix:<?|> infix:<X> infix:<Z> infix:<^...> infix:<^...^> infix:<^..> infix:<^..^>
  infix:<^> infix:<^^> infix:<^…> infix:<^…^> infix:<after> infix:<and> infix:<andthen> infix:<before>
  infix:<but> infix:<cmp> infix:<coll> infix:<div> infix:<does> infix:<eq> infix:<eqv> infix:<gcd>
  infix:<ge> infix:<gt> infix:<lcm> infix:<le> infix:<leg> infix:<lt> infix:<max> infix:<min>
  infix:<minmax> infix:<mod> infix:<ne> infix:<notandthen> infix:<o> infix:<or> infix:<orelse>
  infix:<unicmp> infix:<x> infix:<xor> infix:<xx> infix:<|> infix:<||> infix:<~&> infix:<~> infix:<~^>
  infix:<~|> infix:<~~> infix:<×> infix:<÷> infix:<…> infix:<…^> infix:<∈> infix:<∉> infix:<∊> infix:<∋>
  infix:<∌> infix:<∍> infix:<−> infix:<∖> infix:<∘> infix:<∩> infix:<∪> infix:<≅> infix:<≠> infix:<≡>
  infix:<≢> infix:<≤> infix:<≥> infix:<≼> infix:<≽> infix:<⊂> infix:<⊃> infix:<⊄> infix:<⊅> infix:<⊆>
  infix:<⊇> infix:<⊈> infix:<⊉> infix:<⊍> infix:<⊎> infix:<⊖> infix:<⚛+=> infix:<⚛-=> infix:<⚛=>
  infix:<⚛−=> infix:<⩵> infix:<⩶> infix:«(<)» infix:«(<+)» infix:«(<=)» infix:«(>)» infix:«(>+)»
  infix:«(>=)» infix:«+<» infix:«+>» infix:«<=>» infix:«<=» infix:«<» infix:«=>» infix:«>=» infix:«>»
  infix:«~<» infix:«~>» postfix:<++> postfix:<--> postfix:<i> postfix:<ⁿ> postfix:<⚛++> postfix:<⚛-->
  prefix:<!> prefix:<++> prefix:<++⚛> prefix:<+> prefix:<+^> prefix:<--> prefix:<--⚛> prefix:<->
  prefix:<?> prefix:<?^> prefix:<^> prefix:<let> prefix:<not> prefix:<so> prefix:<temp> prefix:<|>
  prefix:<~> prefix:<~^> prefix:<−> prefix:<⚛> term:<now> term:<time> trait_mod:<does> trait_mod:<handles>
  trait_mod:<hides> trait_mod:<is> trait_mod:<of> trait_mod:<returns> trait_mod:<trusts> trait_mod:<will>
`);

/** The keys of core enums are values whether or not they are qualified, as in `Order::Less`. */
export function isCoreValue(name: string): boolean {
  if (coreValueNames.has(name)) return true;
  const separator = name.lastIndexOf("::");
  return (
    separator > 0 &&
    coreTypeNames.has(name.slice(0, separator)) &&
    coreValueNames.has(name.slice(separator + 2))
  );
}

export function isCoreType(name: string): boolean {
  if (coreTypeNames.has(name) || /^C?X::/.test(name)) return true;
  return coreTerms.has(name) && /^[A-Z]/.test(name) && !isCoreValue(name);
}

/** A type, a term, or a routine with its `&`. */
export function isCoreName(name: string): boolean {
  if (name.startsWith("&"))
    return coreRoutineNames.has(name.slice(1)) || coreOperatorNames.has(name.slice(1));
  return isCoreType(name) || isCoreValue(name) || coreTerms.has(name);
}
