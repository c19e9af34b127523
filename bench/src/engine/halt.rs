//! Why a scenario cannot go on.

use crate::input::Mistake;
use crate::plant::Refusal;
use pzs_judge::Cut;
use pzs_locales::{Text, text};

#[derive(Debug)]
pub enum Halt {
    Refused(Refusal),
    /// The step needs a signal that the rig lacks; it is among the log's `needs`.
    Unwired,
    /// Nobody is there to ask, or the person cannot do it.
    Unanswered(Text),
    /// The crossing went on while a person was at work, so this is no longer the scenario as written.
    Overtaken(Text),
    /// The rig spoiled this scenario. The next one may still run.
    RigFault(Text),
    /// The rest end the run.
    Lost(Text),
    Stopped,
    Unrecorded(std::io::Error),
}

impl Halt {
    pub fn impossible(cause: Text, remedy: Text) -> Self {
        Refusal::Impossible(Mistake::new(cause, remedy)).into()
    }

    pub fn site_lacks(what: Text) -> Self {
        Refusal::Lacks(text!("site-has-no", what)).into()
    }

    pub fn ends_the_run(&self) -> bool {
        matches!(self, Self::Lost(_) | Self::Stopped | Self::Unrecorded(_))
    }

    pub fn reason(&self) -> Text {
        match self {
            Self::Refused(
                Refusal::Impossible(Mistake { cause: why, .. }) | Refusal::Lacks(why),
            )
            | Self::Unanswered(why)
            | Self::Overtaken(why)
            | Self::RigFault(why)
            | Self::Lost(why) => why.clone(),
            Self::Unwired => text!("rig-lacks-signals-that-it-needs"),
            Self::Stopped => text!("run-was-stopped-on-request"),
            Self::Unrecorded(error) => text!("record-cannot-be-written", error),
        }
    }

    /// As the recording keeps it.
    pub fn cut(&self) -> Cut {
        let why = self.reason();
        match self {
            Self::Refused(_) | Self::Overtaken(_) => Cut::Derailed(why),
            Self::Unwired | Self::Unanswered(_) => Cut::Lacking(why),
            Self::RigFault(_) | Self::Lost(_) => Cut::RigFault(why),
            Self::Stopped | Self::Unrecorded(_) => Cut::Stopped(why),
        }
    }
}

impl From<Refusal> for Halt {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}
