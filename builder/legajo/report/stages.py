"""What the archivist is told that a run is doing."""

from legajo.i18n.languages import N_
from legajo.runtime.progress import Stage, Step

STAGE_NAMES: dict[Stage | Step, str] = {
    Stage.WAIT: N_("Waiting for another build of this archive to finish"),
    Stage.COMPARE: N_("Looking for changes"),
    Stage.READ: N_("Reading records"),
    Stage.ARRANGE: N_("Arranging the units"),
    Stage.SCREEN: N_("Setting aside what is closed"),
    Stage.ADDRESS: N_("Giving each page its address"),
    Stage.SCANS: N_("Looking over the scans"),
    Stage.PICTURES: N_("Preparing pictures"),
    Stage.RENDER: N_("Making the pages"),
    Stage.PUBLISH: N_("Writing the site"),
    Step.CONNECT: N_("Comparing with what is published"),
    Step.WITHDRAW: N_("Removing what is withdrawn"),
    Step.SEND: N_("Sending the files"),
    Step.VERIFY: N_("Reading the site back"),
}
