/** The exception types that do X::Comp, in the format that catalogue.ts describes. */
export const COMPILE_TIME_TYPES = `
Anon::Augment|Comp|package-kind
Anon::Multi|Comp|multiness routine-type
Assignment::RO::Comp|Comp|variable
Attribute::NoPackage|Comp|name
Attribute::Package|Comp|package-kind name
Attribute::Regex|Undeclared
Attribute::Scope::Package|Comp|scope allowed disallowed
Attribute::Undeclared|Undeclared|package-kind package-name
Augment::NoSuchType|Comp|package-kind package
Backslash::NonVariableDollar|Syntax
Backslash::UnrecognizedSequence|Syntax|sequence suggestion
role BadType|Comp|type
Bind::NativeType|Comp|name
role Comp||filename pos line column @modules is-compile-time pre post @highexpect
Comp::AdHoc|AdHoc Comp
Comp::BeginTime|Comp|use-case exception
Comp::FailGoal|Comp|dba goal line-real
Comp::NYI|NYI Comp
Comp::Trait::Invalid|Trait::Invalid Comp
Comp::Trait::NotOnNative|Trait::NotOnNative Comp
Comp::Trait::Scope|Trait::Scope Comp
Comp::Trait::Unknown|Trait::Unknown Comp
Comp::WheneverOutOfScope|Comp
Composition::NotComposable|Comp|target-name composer
Constructor::BadType|BadType
Declaration::OurScopeInRole|Comp|declaration
Declaration::Scope|Comp|scope declaration
Declaration::Scope::Multi|Declaration::Scope
Dynamic::Package|Comp|symbol
Dynamic::Postdeclaration|Comp|symbol
EXPORTHOW::Conflict|Comp|declarator directive
EXPORTHOW::InvalidDirective|Comp|directive
EXPORTHOW::NothingToSupersede|Comp|declarator
Experimental|Comp|feature use
Export::NameClash|Comp|symbol
Import::OnlystarProto|Comp|@symbols source-package-name
Import::Redeclaration|Comp|@symbols source-package-name
Inheritance::Unsupported|Comp|child-typename parent
InvalidType|Comp|typename @suggestions
InvalidTypeSmiley|Comp|name
LibEmpty|Comp
LibNone|Comp
Method::Private::Permission|Comp|method source-package calling-package
Method::Private::Unqualified|Comp|method
MultipleTypeSmiley|Comp
Obsolete|Comp|old replacement when|Unsupported use of {old}. In Raku please use: {replacement}.
Package::Stubbed|Comp|@packages
Package::UseLib|Comp|what
Parameter::AfterDefault|Syntax|type modifier default
Parameter::BadType|BadType
Parameter::Default|Comp|how parameter
Parameter::Default::TypeCheck|Comp|what got expected
Parameter::InvalidType|Comp|typename @suggestions
Parameter::MultipleTypeConstraints|Comp|parameter
Parameter::Placeholder|Comp|type parameter right
Parameter::Twigil|Comp|parameter twigil
Parameter::TypedSlurpy|Comp|kind
Parameter::WrongOrder|Comp|misplaced parameter after
Phaser::Multiple|Comp|block
Placeholder::Attribute|Placeholder::Block
Placeholder::Block|Comp|placeholder
Placeholder::Mainline|Placeholder::Block
Placeholder::NonPlaceholder|Comp|variable_name placeholder decl
PoisonedAlias|Comp|alias package-type package-name
PseudoPackage::InDeclaration|Comp|pseudo-package action
Redeclaration|Comp|symbol postfix what|Redeclaration of {what} '{symbol}' {postfix}.
Redeclaration::Outer|Comp|symbol
Signature::NameClash|Comp|name
Signature::Placeholder|Comp|placeholder
role Syntax|Comp
Syntax::AddCategorical::TooFewParts|Syntax|category needs
Syntax::AddCategorical::TooManyParts|Syntax|category needs
Syntax::Adverb|Syntax|what
Syntax::Argument::MOPMacro|Syntax|macro
Syntax::Augment::Adverb|Syntax
Syntax::Augment::Illegal|Syntax|package
Syntax::Augment::WithoutMonkeyTyping|Syntax
Syntax::BlockGobbled|Syntax|what
Syntax::CannotMeta|Syntax|meta operator reason dba
Syntax::Coercer::TooComplex|Syntax
Syntax::Comment::Embedded|Syntax
Syntax::ConditionalOperator::PrecedenceTooLoose|Syntax|operator
Syntax::ConditionalOperator::SecondPartGobbled|Syntax
Syntax::ConditionalOperator::SecondPartInvalid|Syntax|second-part
Syntax::Confused|Syntax|reason
Syntax::DuplicatedPrefix|Syntax|prefixes
Syntax::Extension::Category|Syntax|category
Syntax::Extension::Null|Syntax
Syntax::Extension::SpecialForm|Syntax|category opname hint
Syntax::Extension::TooComplex|Syntax|name
Syntax::InfixInTermPosition|Syntax|infix
Syntax::InvocantMarker|Syntax
Syntax::KeywordAsFunction|Syntax|word needparens
Syntax::Malformed|Syntax|what
Syntax::Malformed::Elsif|Syntax|what
Syntax::Missing|Syntax|what
Syntax::Name::Null|Syntax
Syntax::NegatedPair|Syntax|key
Syntax::NoSelf|Syntax|variable
Syntax::NonAssociative|Syntax|left right
Syntax::NonListAssociative|Syntax::NonAssociative
Syntax::Number::IllegalDecimal|Syntax
Syntax::Number::LiteralType|Syntax|varname vartype value valuetype suggestiontype native
Syntax::Number::RadixOutOfRange|Syntax|radix
Syntax::P5|Syntax
Syntax::ParentAsHash|Syntax|type parent what
Syntax::Perl5Var|Syntax|name identifier-name
Syntax::Pod::BeginWithoutEnd|Pod Syntax|type spaces instead
Syntax::Pod::BeginWithoutIdentifier|Pod Syntax
Syntax::Pod::DeclaratorLeading|Syntax
Syntax::Pod::DeclaratorTrailing|Syntax
Syntax::Regex::Adverb|Syntax|adverb construct
Syntax::Regex::Alias::LongName|Syntax
Syntax::Regex::MalformedRange|Syntax
Syntax::Regex::MalformedSeparator|Syntax
Syntax::Regex::NonQuantifiable|Syntax
Syntax::Regex::NullRegex|Syntax
Syntax::Regex::QuantifierValue|Syntax|inf non-numeric non-numeric-range empty-range
Syntax::Regex::SolitaryBacktrackControl|Syntax
Syntax::Regex::SolitaryQuantifier|Syntax
Syntax::Regex::SpacesInBareRange|Syntax
Syntax::Regex::UnrecognizedMetachar|Syntax|metachar
Syntax::Regex::UnrecognizedModifier|Syntax|modifier
Syntax::Regex::Unspace|Syntax|char
Syntax::Regex::Unterminated|Syntax
Syntax::Reserved|Syntax|reserved instead|The {reserved} is reserved{instead}
Syntax::Self::WithoutObject|Syntax
Syntax::Signature::InvocantMarker|Syntax
Syntax::Signature::InvocantNotAllowed|Syntax
Syntax::Term::MissingInitializer|Syntax
Syntax::Type::Adverb|Syntax|adverb
Syntax::UnlessElse|Syntax|keyword
Syntax::Variable::BadType|BadType
Syntax::Variable::ConflictingTypes|Comp|outer inner
Syntax::Variable::IndirectDeclaration|Syntax
Syntax::Variable::Initializer|Syntax|name
Syntax::Variable::Match|Syntax
Syntax::Variable::MissingInitializer|Syntax|what type implicit maybe
Syntax::Variable::Numeric|Syntax|what
Syntax::Variable::SignatureAssignment|Syntax
Syntax::Variable::SignatureWithoutInitializer|Syntax
Syntax::Variable::Twigil|Syntax|what name twigil scope additional
Syntax::VirtualCall|Syntax|call
Syntax::WithoutElse|Syntax|keyword
TooLateForREPR|Comp|type
TypeCheck::Attribute::Default|TypeCheck Comp|name
TypeCheck::Splice|TypeCheck Comp|action
Undeclared|Comp|what symbol @suggestions|{what} '{symbol}' is not declared
Undeclared::Symbols|Comp|%post_types %unk_types %unk_routines %routine_suggestion %type_suggestion
UnitScope::Invalid|Syntax|what where suggestion
UnitScope::TooLate|Syntax|what
Value::Dynamic|Comp|what`;
