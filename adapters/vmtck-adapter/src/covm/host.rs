//! What `set_up` gives a VM. Times are Unix seconds.

use serde::{Deserialize, Serialize};

/// A part that is `None` stays as it is.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Host {
    pub auth: Option<Auth>,
    pub backend: Option<Backend>,
    pub namespace: Option<String>,
    /// For the feature `clock`.
    pub now: Option<u64>,
    /// What the VM is then without.
    pub remove: Vec<Part>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Part {
    Auth,
    Backend,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Auth {
    pub user: String,
    pub roles: Vec<Role>,
    pub identities: Vec<Identity>,
    pub profiles: Vec<Profile>,
    pub credentials: Vec<Credential>,
    pub links: Vec<Link>,
    /// The ids that the user delegates to.
    pub delegates: Vec<String>,
}

/// Held by the user.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Role {
    pub namespace: String,
    pub role: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Identity {
    pub id: String,
    /// 32 bytes in hex.
    pub key: Option<String>,
    pub scheme: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Profile {
    pub id: String,
    pub coop_id: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Credential {
    #[serde(rename = "type")]
    pub kind: String,
    pub holder: String,
    #[serde(default)]
    pub claims: Vec<Claim>,
    pub expires: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Claim {
    pub name: String,
    pub value: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Link {
    pub from: String,
    pub to: String,
    pub expires: Option<u64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Backend {
    pub accounts: Vec<Account>,
    /// They are charged to nobody.
    pub values: Vec<Stored>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Account {
    pub user: String,
    /// In bytes.
    pub quota: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stored {
    pub namespace: String,
    pub key: String,
    pub value: String,
}
