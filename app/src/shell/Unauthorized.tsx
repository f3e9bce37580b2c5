import icon from "../assets/icon.svg";

export function Unauthorized() {
  return (
    <main className="welcome unauthorized">
      <img src={icon} alt="" width={40} height={40} />
      <h1 className="welcome-title">Open Dashbot with its link</h1>
      <p>This browser has no valid access token. Dashbot prints a link with one when it starts:</p>
      <p className="unauthorized-sample code">Dashbot is ready at {location.origin}/?token=…</p>
      <p>Open that link from the terminal where Dashbot runs. If someone else runs this server, ask them for a link.</p>
    </main>
  );
}
