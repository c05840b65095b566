/** The exception types that do not do X::Comp, in the format that catalogue.ts describes. */
export const RUN_TIME_TYPES = `
AdHoc||payload|{payload}
Adverb||what source @unexpected @nogo|Unexpected adverb '{unexpected}' and unsupported combination of adverbs\r('{nogo}') passed to {what} on '{source}'.
ArrayShapeMismatch||action target-shape source-shape|Cannot assign an array of shape {source-shape} to an array of shape {target-shape}
Assignment::ArrayShapeMismatch|ArrayShapeMismatch||Cannot assign an array of shape {source-shape} to an array of shape {target-shape}
Assignment::RO||value|Cannot modify an immutable {^value} ({value})
Assignment::ToShaped||shape|Assignment to array with shape {shape} must provide structured data
Attribute::Required|MOP|name why|The attribute '{name}' is required because {why},\rbut you did not provide a value for it.
role Await::Died||await-backtrace
Bind||target|Cannot bind to {target}
Bind::Rebind|Bind|is-type|Cannot bind to '{target}' because Types cannot be rebound
Bind::Slice||type
Bind::ZenSlice|Bind::Slice
Buf::AsStr||object method
Buf::Pack||directive|Unrecognized directive '{directive}'
Buf::Pack::NonASCII||char|non-ASCII character '{char}' while processing an 'A' template in pack
CX::Done|Control||<done control exception>
CX::Emit|Control||<emit control exception>
CX::Last|Control||<last control exception>
CX::Next|Control||<next control exception>
CX::Proceed|Control||<proceed control exception>
CX::Redo|Control||<redo control exception>
CX::Return|Control||<return control exception>
CX::Succeed|Control||<succeed control exception>
CX::Take|Control||<take control exception>
CX::Warn|Control|message|{message}
Caller::NotDynamic||symbol|Cannot access '{symbol}' through CALLER, because it is not declared as dynamic
Cannot::Capture||what
Cannot::Empty||action what|Cannot {action} from an empty {what}
Cannot::Lazy||action what|Cannot {action} a lazy list[ onto a {what}]
Cannot::Map||what using suggestion|Cannot map a {what} using {using}\r{suggestion}
Cannot::New||class
Channel::ReceiveOnClosed||channel|Cannot receive a message on a closed channel
Channel::SendOnClosed||channel|Cannot send a message on a closed channel
Coerce||target-type from-type
Coerce::Impossible|Coerce|hint
Comp::Group||panic @sorrows @worries
CompUnit::UnsatisfiedDependency||specification
Constructor::Positional||type
role Control
ControlFlow||illegal enclosing backtrace|{illegal} without {enclosing}
ControlFlow::Return|ControlFlow|out-of-dynamic-scope|Attempt to return outside of any Routine
DateTime::InvalidDeltaUnit|Temporal|unit|Cannot use unit {unit} with Date.delta
DateTime::TimezoneClash|Temporal
Delete||target|Cannot delete from {target}
Does::TypeObject||type %nameds
Dynamic::NotFound||name|Dynamic variable {name} not found
role Encoding
Encoding::AlreadyRegistered|Encoding|name|An encoding with name '{name}' has already been registered
Encoding::Unknown|Encoding|name|Unknown string encoding '{name}'
Enum::NoValue||type value
Eval::NoSuchLang||lang|No compiler available for language '{lang}'
Exhausted||what reason|Could not create another {what} because of: {reason}
Hash::Store::OddNumber||found last
HyperOp::Infinite||operator side
HyperOp::NonDWIM||operator left-elems right-elems recursing
role HyperRace::Died||start-backtrace
HyperWhatever::Multiple|||Multiple HyperWhatevers and Whatevers may not be used together
role IO|OS
IO::BinaryAndEncoding|IO||Cannot open a handle in binary mode (:bin) and also specify an encoding
IO::BinaryMode|IO|trying|Cannot do '{trying}' on a handle in binary mode
IO::Chdir|IO|path|Failed to change the working directory to '{path}': {os-error}
IO::Chmod|IO|path mode|Failed to set the mode of '{path}': {os-error}
IO::Chown|IO|path uid gid|Failed to change owner of '{path}' to {uid}/{gid}: {os-error}
IO::Closed|IO|trying|Cannot do '{trying}' on a closed handle
IO::Copy|IO|from to|Failed to copy '{from}' to '{to}': {os-error}
IO::Cwd|IO||Failed to get the working directory: {os-error}
IO::Dir|IO|path|Failed to get the directory contents of '{path}': {os-error}
IO::Directory|IO|path trying use|'{path}' is a directory, cannot do '.{trying}' on a directory[, try '{use}()' instead]
IO::DoesNotExist|IO|path trying|Failed to find '{path}' while trying to do '.{trying}'
IO::Flush|IO||Cannot flush handle: {os-error}
IO::Link|IO|target name|Failed to create link called '{name}' on target '{target}': {os-error}
IO::Lock|IO|lock-type|Could not obtain {lock-type} lock: {os-error}
IO::Mkdir|IO|path mode|Failed to create directory '{path}': {os-error}
IO::Move|IO|from to|Failed to move '{from}' to '{to}': {os-error}
IO::NotAChild|IO|path child|Path "{child}" is not a child of path "{path}"
IO::NotAFile|IO|path trying|'{path}' is not a regular file while trying to do '.{trying}'
IO::Null|IO||Cannot use null character (U+0000) as part of the path
IO::Rename|IO|from to|Failed to rename '{from}' to '{to}': {os-error}
IO::Resolve|IO|path|Failed to completely resolve "{path}"
IO::Rmdir|IO|path|Failed to remove the directory '{path}': {os-error}
IO::Symlink|IO|target name|Failed to create symlink called '{name}' on target '{target}': {os-error}
IO::Unknown|IO|trying|Unknown IO error trying '{trying}'
IO::Unlink|IO|path|Failed to remove the file '{path}': {os-error}
IllegalDimensionInShape||dim|Illegal dimension in shape: {dim}. All dimensions must be integers bigger than 0
IllegalOnFixedDimensionArray||operation|Cannot {operation} a fixed-dimension array
Immutable||typename method|Cannot call '{method}' on an immutable '{typename}'
Import::MissingSymbols||from @missing|Trying to import from '{from}', but the following symbols are missing: {missing}
Import::NoSuchTag||source-package tag|Error while importing from '{source-package}': no such tag '{tag}'
Import::Positional||source-package|Error while importing from '{source-package}':\rno EXPORT sub, but you provided positional argument in the 'use' statement
Inheritance::NotComposed|MOP|child-name parent-name|'{child-name}' cannot inherit from '{parent-name}' because '{parent-name}' isn't composed yet (maybe it is stubbed)
Inheritance::SelfInherit||name|'{name}' cannot inherit from itself.
Inheritance::UnknownParent||child parent @suggestions|'{child}' cannot inherit from '{parent}' because it is unknown.\rDid you mean '{suggestions}'?\r
Invalid::ComputedValue||method name value reason|{name} on {method} computed to {value}, which cannot be used because {reason}
Invalid::Value||method name value|Invalid value '{value}' for :{name} on method {method}
InvalidCodepoint||code
Item||aggregate index
Language::IncompatRevisions||type-a type-b
Language::ModRequired||version modifier|Raku {version} requires {modifier} modifier
Language::TooLate|||Too late to switch language version. Must be used as the very first statement.
Language::Unsupported||version|No compiler available for Raku {version}
Localizer::NoContainer||localizer|Can only use '{localizer}' on a container
Lock::Async::NotLocked|||Cannot unlock a Lock::Async that is not currently locked
Lock::ConditionVariable::Duplicate|||Lock already has a condition variable
Lock::ConditionVariable::New|||Cannot directly create a ConditionVariable; use the 'condition' method on a lock
Lock::ConditionVariable::NoMutex|||Can only wait on a condition variable when holding mutex
Lock::ConditionVariable::WrongThread|||Can only call wait on the thread which holds the mutex
Lock::Unlock::NoMutex|||Attempt to unlock mutex not held yet
Lock::Unlock::WrongThread|||Attempt to unlock mutex by thread not holding it
role MOP
Make::MatchRequired
Match::Bool||type|Cannot use Bool as Matcher with '{type}'.  Did you mean to use $_ inside a block?
Method::Duplicate||method-type method typename|Package '{typename}' already has a {method-type} '{method}' (did you mean to declare a multi method?)
Method::InvalidQualifier||method invocant qualifier-type
Method::NotFound||invocant method typename private addendum in-class-call containerized|No such method '{method}' for invocant of type '{typename}'
Mixin::NotComposable||target rolish
Multi::Ambiguous||dispatcher @ambiguous capture
Multi::NoMatch||dispatcher capture
MustBeParametric||type
NQP::NotFound||op|Could not find nqp::{op}, did you forget 'use nqp;' ?
NYI||feature did-you-mean workaround|{feature} not yet implemented. Sorry.[\rDid you mean: {did-you-mean}?][\rWorkaround: {workaround}]
NYI::Available|NYI|@available|Please install {available} for {feature} support.
NYI::BigInt||op big side|Big integer {big} not yet supported on {side}hand side of '{op}' operator
NoCoreRevision||lang-rev|No CORE for language version 6.{lang-rev}
NoDispatcher||redispatcher|{redispatcher} is not in the dynamic scope of a dispatcher
NoSuchSymbol||symbol|No such symbol '{symbol}'
NoZeroArgMeaning||name|No zero-argument meaning for: {name}
role Nominalizable||nominalizable
Nominalizable::NoKind|Nominalizable||Perl6::Metamodel::ClassHOW does not declare 'nominalizable_kind' method
Nominalizable::NoWrappee|Nominalizable|%kinds
NotEnoughDimensions||operation got-dimensions needed-dimensions|Cannot {operation} a {needed-dimensions} dimension array with only {got-dimensions} dimensions
NotFoundInRepository||file @repos|Could not find {file} in:\r    {repos}
NotParametric||type
Numeric::CannotConvert||target reason source|Cannot convert {source} to {target}: {reason}
Numeric::Confused||num base
Numeric::DivideByZero||using details numerator|Attempt to divide[ {numerator}] by zero[ using {using}]
Numeric::Overflow|||Numeric overflow
Numeric::Real|Numeric::CannotConvert||Cannot convert {source} to {target}: {reason}
Numeric::Underflow|||Numeric underflow
Numeric::Uninitialized||type|Use of uninitialized value of type Numeric in numeric context
role OS||os-error|{os-error}
OutOfRange||what got range comment|{what} out of range. Is: {got}, should be in {range}[; {comment}]
Pairup::OddNumber|||Odd number of elements found for .pairup()
Parameter::InvalidConcreteness||expected got routine param should-be-concrete param-is-invocant
Parameter::RW||got symbol
ParametricConstant|||Parameterization of constants is forbidden
Phaser::PrePost||phaser condition|Postcondition '{condition}' failed
PhaserExceptions||@exceptions
role Pod
Pragma::CannotPrecomp||what|{what} cannot be pre-compiled and thus cannot be used in a module
Pragma::CannotWhat||what name|'{what} {name}' is not an option.
Pragma::MustOneOf||name alternatives|'{name}' pragma expects one parameter out of {alternatives}.
Pragma::NoArgs||name|The '{name}' pragma does not take any arguments.
Pragma::OnlyOne||name|The '{name}' pragma only takes one argument.
Pragma::UnknownArg||name arg|Unknown argument '"{arg}"' specified with the '{name}' pragma.
role Proc::Async||proc
Proc::Async::AlreadyStarted|Proc::Async||Process has already been started
Proc::Async::BindOrUse|Proc::Async|handle use|Cannot both bind {handle} to a handle and also {use}
Proc::Async::CharsOrBytes|Proc::Async|handle|Can only tap one of chars or bytes supply for {handle}
Proc::Async::MustBeStarted|Proc::Async|method|Process must be started first before calling '{method}'
Proc::Async::OpenForWriting|Proc::Async|method|Process must be opened for writing with :w to call '{method}'
Proc::Async::SupplyOrStd|Proc::Async||Using .Supply on a Proc::Async implies merging stdout and stderr; .stdout and .stderr cannot therefore be used in combination with it
Proc::Async::TapBeforeSpawn|Proc::Async|handle|To avoid data races, you must tap {handle} before running the process
Proc::Unsuccessful||proc
role Promise::Broken||result-backtrace
Promise::CauseOnlyValidOnBroken||promise status|Can only call cause on a broken promise (status: {status})
Promise::Combinator||combinator|Can only use {combinator} to combine defined Promise objects
Promise::Resolved||promise
Promise::Vowed||promise|Access denied to keep/break this Promise; already vowed
Range::Incomparable||topic endpoint what-endpoint
Range::InvalidArg||got
Range::Rand::InvalidEndpoints||min max|Impossible to generate random numbers for a range from {min} to {max}
role React::Died||react-backtrace
role Role::Attribute|RoleApplier|attribute
Role::Attribute::Conflicts|Role::Attribute|from1 from2
Role::Attribute::Exists|Role::Attribute
Role::Group::Documenting||role-name|Parametric role group cannot be documented, use one of the candidates instead for '{role-name}'
Role::Initialization||role
Role::Parametric::NoSuchCandidate||role hint
Role::Unimplemented::Multi|RoleApplier::Method RoleApplier
Role::Unresolved|RoleApplier::Method RoleApplier
Role::Unresolved::Method|Role::Unresolved
Role::Unresolved::Multi|Role::Unresolved
Role::Unresolved::Private|Role::Unresolved
role RoleApplier||target
role RoleApplier::Method||method
Routine::Unwrap|||Cannot unwrap routine: invalid wrap handle
Scheduler::CueInNaNSeconds|||Cannot pass NaN as a number of seconds to Scheduler.cue
SecurityPolicy
SecurityPolicy::Eval|SecurityPolicy|payload|{payload} (use the MONKEY-SEE-NO-EVAL pragma to override this error but\ronly if you're VERY sure your data contains no injection attacks).
Seq::Consumed||kind
Seq::NotIndexable|||Cannot index a Seq; coerce it to a list or assign it to an array first
Sequence::Deduction||from|Unable to deduce arithmetic or geometric sequence from: {from}\rDid you really mean '..'?
Sequence::Endpoint||from endpoint|Incompatible endpoint for sequence: "{from}" ... "{endpoint}"
Set::Coerce||thing
Str::InvalidCharName||name
Str::Match::x||got
Str::Numeric||source pos reason|Cannot convert string to number: {reason} in '{source}'
Str::Sprintf::Directives::BadType||type directive expected format value
Str::Sprintf::Directives::Count||args-used args-have format
Str::Sprintf::Directives::Unsupported||directive sequence
Str::Subst::Adverb||name got
Str::Trans::IllegalKey||key
Str::Trans::InvalidArg||got
StubCode||message|{message}
Subscript::Negative||index type
Supply::Combinator||combinator|Can only use {combinator} to combine defined Supply objects
Supply::Migrate::Needs|||.migrate needs Supplies to be emitted
Supply::New
Symbol::Kind||symbol package kind|Cannot access '{symbol}' through {package}, because it is not declared as {kind}
Symbol::NotDynamic|Symbol::Kind
Symbol::NotLexical|Symbol::Kind
role Temporal
Temporal::InvalidFormat|Temporal|invalid-str target format|Invalid {target} string '{invalid-str}'; use {format} instead
TooManyDimensions||operation got-dimensions needed-dimensions|Cannot {operation} a {needed-dimensions} dimension array with {got-dimensions} dimensions
role Trait||type subtype declaring
Trait::Invalid|Trait|name reason|Cannot use '{type} {subtype}' on {declaring} '{name}' because:\r    {reason}
Trait::NotOnNative|Trait|native|Can't use trait '{type} {subtype}' on a native {native}.
Trait::Scope|Trait|scope supported|Can't apply trait '{type} {subtype}' on a {scope} scoped {declaring}. Only {supported} scoped {declaring}s are supported.
Trait::Unknown|Trait||Can't use unknown trait '{type}' -> '{subtype}' in {declaring} declaration.
TypeCheck||operation got expected|Type check failed in {operation}; expected {^expected} but got {^got}
TypeCheck::Argument|TypeCheck|protoguilt @arguments objname signature|Calling {objname}({arguments}) will never work with signature of the proto {signature}
TypeCheck::Assignment|TypeCheck|desc symbol|Type check failed in assignment[ to {symbol}]; expected {^expected} but got {^got}
TypeCheck::Binding|TypeCheck|symbol|Type check failed in binding[ to '{symbol}']; expected {^expected} but got {^got}
TypeCheck::Binding::Parameter|TypeCheck::Binding|parameter constraint what|Type check failed in binding to parameter[ '{symbol}']; expected {^expected} but got {^got}
TypeCheck::Return|TypeCheck||Type check failed for return value; expected {^expected} but got {^got}
WheneverOutOfScope|||Cannot have a 'whenever' block outside the scope of a 'supply' or 'react' block
Worry
Worry::P5|Worry
Worry::P5::BackReference|Worry::P5
Worry::P5::LeadingZero|Worry::P5|value
Worry::P5::Reference|Worry::P5
Worry::Precedence::Range|Worry|action|To {action} a range, parenthesize the whole range.\r(Or parenthesize the whole endpoint expression, if you meant that.)`;
